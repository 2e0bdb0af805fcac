"""Rows of cells, saved as each program would save them."""

import csv
import io
import zipfile
from xml.sax.saxutils import escape

import openpyxl
import xlwt


def delimited(rows, delimiter=",", quoting=csv.QUOTE_MINIMAL):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, quoting=quoting, lineterminator="\n").writerows(rows)
    return text.getvalue()


def markdown(rows):
    lines = ["| " + " | ".join(map(str, row)) + " |" for row in rows]
    return "\n".join([lines[0], "|" + "---:|" * len(rows[0]), *lines[1:], ""])


def xlsx(rows):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append([None if cell == "" else cell for cell in row])
    book.save(data)
    return data.getvalue()


def xls(rows):
    book, data = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Sheet")
    for down, row in enumerate(rows):
        for across, cell in enumerate(row):
            if cell != "":
                sheet.write(down, across, cell)
    book.save(data)
    return data.getvalue()


def ods(rows):
    def written(cell):
        if isinstance(cell, bytes):  # markup as it stands
            return cell.decode()
        if isinstance(cell, str):
            return f"<t:table-cell>{f'<x:p>{escape(cell)}</x:p>' if cell else ''}</t:table-cell>"
        return f'<t:table-cell o:value-type="float" o:value="{cell}"/>'

    padding = '<t:table-cell t:number-columns-repeated="16000"/>'
    body = "".join(
        f"<t:table-row>{''.join(map(written, row))}{padding}</t:table-row>" for row in rows
    )
    body += f'<t:table-row t:number-rows-repeated="1048000">{padding}</t:table-row>'
    spaces = " ".join(
        f'xmlns:{short}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for short, name in (("o", "office"), ("t", "table"), ("x", "text"))
    )
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        table = f'<t:table t:name="Sheet">{body}</t:table>'
        archive.writestr(
            "content.xml", f"<o:document-content {spaces}>{table}</o:document-content>"
        )
    return data.getvalue()


WORKBOOKS = {"xlsx": xlsx, "xls": xls, "ods": ods}
