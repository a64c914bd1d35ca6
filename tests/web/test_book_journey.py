"""From a dropped book to the final report, in a real browser, with the server killed between the steps."""

import openpyxl
import pypdf
from made_up_book import demo, draw
from playwright.sync_api import expect

from support.browsing import downloaded, drop, go


def text_of(pdf):
    return "".join("".join(page.extract_text().split()) for page in pypdf.PdfReader(pdf).pages)


def reply_to_all(path, reply):
    book = openpyxl.load_workbook(path)
    heading = next(row for row in book.active.rows if "回答" in [cell.value for cell in row])
    column = next(cell.column for cell in heading if cell.value == "回答")
    rows = [row for row in book.active.iter_rows(heading[0].row + 1) if isinstance(row[0].value, int)]
    for row in rows:
        book.active.cell(row[0].row, column, reply)
    book.save(path)
    return len(rows)


def test_a_book_from_the_first_review_to_the_final_report(serve, tab, tmp_path):
    with serve() as address:
        tab.goto(address)
        # A first review is a drop and three clicks, with no typing.
        drop(tab, "計算書.pdf", draw(demo()))
        tab.click("#check")
        expect(tab.locator("#headline")).to_have_text("不適合あり")
        expect(tab.locator("#causes tbody tr").first).to_contain_text("不適合")
        go(tab, "出力")
        assert "2G1" in text_of(downloaded(tab, "#report-pdf a", tmp_path / "first.pdf"))

        go(tab, "所見")
        tab.click("#begin")
        expect(tab.locator("#book mark").first).to_be_attached()
        tab.fill("[name=name]", "審査者")
        tab.fill("[name=reason]", "応力図と照合してください。")
        tab.click("[value=queried]")
        expect(tab.locator("#decide")).to_contain_text("2 / ")

    with serve() as address:
        tab.goto(address)
        go(tab, "01-計算書")
        expect(tab.locator("#causes .decided")).to_have_count(1)
        go(tab, "指摘と回答")
        expect(tab.locator("#over")).to_contain_text("1 件")
        tab.fill("[name=addressee]", "見本設計 御中")
        letter = text_of(downloaded(tab, "#letter-pdf a", tmp_path / "letter.pdf"))
        assert "見本設計御中" in letter
        assert "応力図と照合してください。" in letter
        sheet = downloaded(tab, "#queries-xlsx a", tmp_path / "queries.xlsx")
        asked = reply_to_all(sheet, "計算書を差し替えます。")
        assert asked >= 5  # the faults that were planted

    with serve() as address:
        tab.goto(address)
        go(tab, "01-計算書")
        go(tab, "指摘と回答")
        drop(tab, "回答.xlsx", sheet.read_bytes())
        expect(tab.locator(".state-answered")).to_have_count(asked)
        drop(tab, "計算書(第2回).pdf", draw(demo(faults=False)))
        expect(tab.locator("#arrivals select")).to_have_value("01-計算書.pdf")

    with serve() as address:
        tab.goto(address)
        go(tab, "01-計算書")
        tab.locator("#messages a").click()
        tab.click("#next-round")
        expect(tab.locator("#round")).to_have_text("第2回")
        expect(tab.locator("#headline")).not_to_have_text("不適合あり")
        go(tab, "指摘と回答")
        expect(tab.locator("#query-1")).to_contain_text("今回の検定では該当なし")
        tab.click("#query-1 [value=closed]")
        expect(tab.locator("#query-1 .state-closed")).to_be_visible()
        go(tab, "出力")
        assert "第2回" in text_of(downloaded(tab, "#report-pdf a", tmp_path / "final.pdf"))
        tab.goto(address)
        expect(tab.locator("tbody tr")).to_contain_text("第2回")
