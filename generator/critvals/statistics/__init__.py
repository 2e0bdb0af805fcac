"""One module a statistic. None imports SciPy or Numba until it has something to compute."""

import re
from difflib import get_close_matches

from critvals.errors import CritvalsError
from critvals.statistics.anderson_darling import AndersonDarling
from critvals.statistics.base import Statistic
from critvals.statistics.bhapkar import Bhapkar
from critvals.statistics.carnal_riedwyl import CarnalRiedwyl
from critvals.statistics.chen import Chen
from critvals.statistics.cramer_von_mises import CramerVonMises
from critvals.statistics.families import EXPONENTIAL, NORMAL
from critvals.statistics.fitted import FittedAndersonDarling, Lilliefors
from critvals.statistics.greenwood import Greenwood
from critvals.statistics.kendall import Kendall
from critvals.statistics.kolmogorov import Kolmogorov
from critvals.statistics.kruskal_wallis import KruskalWallis
from critvals.statistics.mann_whitney import MannWhitney
from critvals.statistics.miller_q import MillerQ
from critvals.statistics.miller_qm import MillerQM
from critvals.statistics.ordered_g import OrderedG
from critvals.statistics.pearson import Pearson
from critvals.statistics.signed_rank import SignedRank
from critvals.statistics.terpstra import Terpstra
from critvals.statistics.watson import Watson

STATISTICS: dict[str, Statistic] = {
    each.id: each
    for each in (
        Terpstra(),
        KruskalWallis(),
        OrderedG(),
        Chen(),
        Bhapkar(),
        MannWhitney(),
        SignedRank(),
        Kendall(),
        FittedAndersonDarling(NORMAL),
        Lilliefors(NORMAL),
        FittedAndersonDarling(EXPONENTIAL),
        Lilliefors(EXPONENTIAL),
        CarnalRiedwyl(),
        Greenwood(),
        MillerQ(),
        MillerQM(),
        Kolmogorov(),
        CramerVonMises(),
        Watson(),
        AndersonDarling(),
        Pearson(),
    )
}
_IDS = {name: id for id, each in STATISTICS.items() for name in (id, *each.wording.nicknames)}


def id_of(name: str) -> str:
    """The id that a common name stands for; or the name itself."""
    return _IDS.get(name) or _IDS.get(_tidy(name), name)


def find_statistic(name: str) -> Statistic:
    if (id := id_of(name)) in STATISTICS:
        return STATISTICS[id]
    if near := _near(_tidy(name)):
        raise CritvalsError(f"Unknown statistic {name!r}. Did you mean {' or '.join(near)}?")
    raise CritvalsError(f"Unknown statistic {name!r}. Choose one of: {', '.join(STATISTICS)}.")


def _tidy(name: object) -> str:
    return re.sub(r"[\s_–]+", "-", str(name).strip().lower()).removesuffix("-test")


def _near(name: str) -> list[str]:
    """Those with this among their names' words; or else the nearest in spelling."""
    worded = [
        id
        for id, each in STATISTICS.items()
        if any(f"-{name}-" in f"-{_tidy(words)}-" for words in (id, *each.wording.aliases))
    ]
    return worded or list(
        dict.fromkeys(_IDS[each] for each in get_close_matches(name, _IDS, 2, 0.7))
    )
