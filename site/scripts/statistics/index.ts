import { EXPONENTIAL, NORMAL } from "../testing/distributions";
import { chen } from "./chen";
import * as fit from "./fit";
import { orderedG } from "./ordered-g";
import { kendall, signedRank } from "./pairs";
import { bhapkar, kruskalWallis, mannWhitney, terpstra } from "./ranks";
import type { Twin } from "./twin";

export const TWINS = new Map<string, Twin>([
  ["terpstra-t", terpstra],
  ["kruskal-wallis-h", kruskalWallis],
  ["ordered-g", orderedG],
  ["chen-q", chen],
  ["bhapkar-v", bhapkar],
  ["mann-whitney-u", mannWhitney],
  ["wilcoxon-signed-rank", signedRank],
  ["kendall-s", kendall],
  ["anderson-darling-normal", fit.fitted(fit.andersonDarling, NORMAL)],
  ["lilliefors-normal", fit.fitted(fit.kolmogorov, NORMAL)],
  ["anderson-darling-exponential", fit.fitted(fit.andersonDarling, EXPONENTIAL)],
  ["lilliefors-exponential", fit.fitted(fit.kolmogorov, EXPONENTIAL)],
  ["carnal-riedwyl-v", fit.carnalRiedwyl],
  ["greenwood-g", fit.greenwood],
  ["miller-q", fit.millerQ],
  ["miller-qm", fit.millerQM],
  ["kolmogorov-d", fit.kolmogorov],
  ["cramer-von-mises-w2", fit.cramerVonMises],
  ["watson-u2", fit.watson],
  ["anderson-darling-a2", fit.andersonDarling],
  ["pearson-x2", fit.pearson],
]);
