"""Drives the page in Chromium, against a server that the test starts on loopback."""

import os
import re
import shutil
import subprocess
import sys

import pytest
import yaml
from playwright.sync_api import expect, sync_playwright
from pypdf import PdfReader

from support import BEAM, DAY, DOWELS, ROOT, words

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    program = os.environ.get("NACHWEIS_BROWSER") or next(
        filter(None, map(shutil.which, BROWSERS)), None
    )
    if program is None:
        stop = pytest.fail if os.environ.get("NACHWEIS_REQUIRE_BROWSER") else pytest.skip
        stop("No Chromium on PATH. Install it, or set NACHWEIS_BROWSER to a browser's path.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=program, args=["--disable-background-networking"]
        )


@pytest.fixture(scope="module")
def address(browser):
    command = [sys.executable, "-m", "nachweis", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture
def page(browser, address):
    page, faults = browser.new_page(locale="en-GB"), []
    page.set_default_timeout(60_000)
    page.on("pageerror", faults.append)
    page.on(
        "request",
        lambda sent: sent.url.startswith((address, "data:", "blob:")) or faults.append(sent.url),
    )
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(address)
    expect(page.locator("#examples button").first).to_be_visible()
    yield page
    page.close()
    assert faults == []


def settled(page):
    expect(page.locator("#outcome")).to_have_attribute("aria-busy", "false")
    return page.locator("#verdict")


def enter(page, name, value):
    control = page.locator(f"#input-{name}")
    if control.evaluate("node => node.tagName") == "SELECT":
        control.select_option({True: "yes", False: "no"}.get(value, value))
    else:
        control.fill(str(value))


def paste(control, text):
    control.evaluate(
        """(node, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            node.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
        }""",
        text,
    )


def downloaded(page, button, folder):
    with page.expect_download() as started:
        page.get_by_role("button", name=button).click()
    path = folder / started.value.suggested_filename
    started.value.save_as(path)
    return path


def test_one_verification_from_the_empty_form_to_the_report(page, book, tmp_path):
    answers = yaml.safe_load(BEAM.read_text("utf-8"))["inputs"]
    page.get_by_label("Document").first.select_option(DOWELS)
    page.get_by_label("Project and member").fill("Hall <b>3</b>")
    page.get_by_label("Date on which").fill(DAY)
    expect(settled(page)).to_contain_text("OPEN")
    needed = page.locator("label:has(.needed:not(:empty))")
    while names := needed.evaluate_all("labels => labels.map(label => label.htmlFor.slice(6))"):
        for name in names:
            enter(page, name, answers.pop(name))
        settled(page)
    expect(page.locator("#input-e_y")).to_have_count(0)
    expect(settled(page)).to_contain_text("OPEN")  # the duties
    for box in page.locator("#duties input").all():
        box.check()
    expect(settled(page)).to_contain_text("PASS20 passed, 11 confirmed")

    row = page.locator("tr[data-name=longitudinal_shear]")
    enter(page, "P_Ed", "0,2 MN")
    expect(row).to_contain_text("1.08FAIL")  # 200 kN of 184.96 kN
    enter(page, "P_Ed", 139)
    expect(row).to_contain_text("0.75PASS")
    row.get_by_role("button", name="0.75").click()
    page.locator(".unfolded math [data-step]", has_text="185").click()
    expect(page.locator(".unfolded .unfolded")).to_contain_text("Design resistance per recess2.2.2")

    first_page = words(
        PdfReader(downloaded(page, "Report as PDF", tmp_path)).pages[0].extract_text()
    )
    assert "Hall <b>3</b>" in first_page
    assert "PASS 20 passed" in first_page
    saved = downloaded(page, "Save case file", tmp_path)
    assert book.check(saved).to_dict()["checks"] == book.check(BEAM).to_dict()["checks"]
    page.get_by_role("button", name="New").click()
    page.locator("#file").set_input_files(saved)
    expect(page.locator("#input-P_Ed")).to_have_value("139")


def test_an_example_by_keyboard_alone_and_a_bad_entry(page):
    def tab_to(selector):
        for _ in range(150):
            page.keyboard.press("Tab")
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
        pytest.fail(f"Tab never reaches {selector}")

    tab_to("#examples button[data-example=dowel-beam]")
    page.keyboard.press("Enter")
    expect(settled(page)).to_contain_text("PASS")
    tab_to("#input-e_x")
    page.keyboard.type("9.250")
    expect(settled(page)).to_contain_text("NO RESULT")
    expect(page.locator("#problem-e_x")).to_contain_text("ambiguous")
    expect(page.locator("#input-e_x")).to_be_focused()
    expect(page.get_by_role("button", name="Report as PDF")).to_be_disabled()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type("60 cm")
    expect(settled(page)).to_contain_text("FAIL")
    tab_to("#unfold-recess_spacing")
    page.keyboard.press("Enter")
    expect(page.locator(".unfolded")).to_contain_text("Anl. 3")


def test_german_and_a_reload_keep_the_entries(page):
    page.locator("[data-example=dowel-beam]").click()
    enter(page, "e_x", "24,5 cm")
    page.get_by_label("Language").select_option("de")
    expect(page.locator("#verdict")).to_contain_text("ERFÜLLT")
    enter(page, "a_edge_trans", "1,125 m")
    expect(settled(page)).to_contain_text("ERFÜLLT")
    page.reload()
    expect(page.get_by_label("Abstand der Ausnehmungen")).to_have_value("24,5 cm")


def test_a_list_is_pasted_and_dates_are_supplied(page):
    page.locator("[data-example=plated-beam]").click()
    expect(settled(page)).to_contain_text("UNKNOWN Z-36.1-71")
    page.get_by_label("Z-36.1-71: valid from").fill("2010-01-01")
    page.get_by_label("Z-36.1-71: valid until").fill("2011-12-31")
    expect(settled(page)).to_contain_text("EXPIRED Z-36.1-71")
    paste(page.locator("#input-bars input").first, "3\t20\r\n2\t14\r\n1\tthick\r\n")
    expect(page.locator("[id='input-bars[3].d_s']")).to_have_attribute("aria-invalid", "true")
    page.locator("#input-bars").get_by_role("button", name="Remove item 3").click()
    expect(settled(page)).to_contain_text("PASS")
    paste(page.locator("#input-bars input").first, "d [cm]\td_s\tn\r\n55,5\t20\t4\r\n")
    expect(page.locator("[id='input-bars[1].d']")).to_have_value("55,5 cm")
    expect(page.locator("[id='input-bars[2].d']")).to_have_count(0)


def test_from_the_empty_form_to_loads_or_to_pasted_stations(page):
    page.locator("#document").select_option("Z-36.1-72")
    expect(page.locator("#input-l_t")).to_be_visible()
    page.locator("#input-spans .add").click()
    paste(page.locator("#input-spans input"), "6\t5")
    expect(page.locator("[id='input-spans[2].l_span']")).to_have_value("5")
    enter(page, "g_k", 14)
    expect(page.locator("details #input-stations")).to_have_count(1)
    page.locator("#input-stations").evaluate("node => node.closest('details').open = true")
    page.locator("#input-stations .add").click()
    paste(page.locator("#input-stations input").last, "1\t2")
    expect(page.locator("#alert")).to_contain_text("more columns")
    paste(page.locator("#input-stations input").first, "LK\tx\tMy\nA\t0\t0\nB\t2\t50")
    for heading, name in (("LK", "arrangement"), ("x", "position"), ("My", "M_Ed")):
        page.get_by_label(f"Read as: {heading}").select_option(name)
    page.get_by_role("button", name="Paste like this").click()
    expect(page.locator("[id='input-stations[2].arrangement']")).to_have_value("B")


def test_an_export_is_uploaded_assigned_and_checked(page, book, tmp_path):
    table, outcome = (
        ROOT / "examples" / "tables" / "frame-forces.csv",
        page.locator("#table-outcome"),
    )
    page.locator("[data-example=joint-beam]").click()
    page.get_by_role("button", name="Table of cases").click()
    page.locator("#table-file").set_input_files(table)
    expect(outcome).to_contain_text("«Vz → V_Ed»")
    page.get_by_label("Read as: Vz").select_option("V_Ed")
    expect(outcome).to_contain_text("1 FAIL, 6 PASS")
    page.get_by_label("Read as: Stab").select_option(label="member: one line for each")
    expect(page.locator("#table-rows [data-verdict]")).to_contain_text(["1PASS", "2FAIL"])
    expect(page.locator("#table-rows [data-verdict=pass]")).to_contain_text("LK20,00412,50")
    lines = downloaded(page, "Results as CSV", tmp_path).read_text("utf-8").splitlines()
    assert [line.split(";")[5:8:2] for line in lines[1:]] == [
        ["412,50", "pass"],
        ["-650,50", "fail"],
    ]
    mapping = downloaded(page, "Save mapping file", tmp_path)
    again = book.batch(table, ROOT / "examples" / "joint-beam.yaml", mapping=mapping).write()
    assert again.members == {"pass": 1, "fail": 1}


def test_a_doubt_stands_by_the_verdict_and_can_be_justified(page):
    page.locator("[data-example=dowel-beam]").click()
    enter(page, "h_c", "140 mm")
    expect(settled(page)).to_contain_text("h_c = 140 mm")
    expect(page.locator("#doubt-c_D_o")).to_contain_text("contradicts")
    expect(page.locator("#justified-h_c")).to_be_hidden()
    enter(page, "h_c", "180 mm")
    enter(page, "P_Ed", "0.3")
    expect(settled(page)).to_contain_text("OPEN")
    page.locator("#justified-P_Ed").fill("a test rig")
    expect(settled(page)).to_contain_text("PASS")
    expect(settled(page)).to_contain_text("Justified: P_Ed: a test rig")
    with page.expect_download() as saved:
        page.get_by_role("button", name="Save case file").click()
    assert yaml.safe_load(saved.value.path().read_text("utf-8"))["justified"] == {
        "P_Ed": "a test rig"
    }


def test_the_rules_and_what_depends_on_them(page):
    page.get_by_role("button", name="Clauses and rules").click()
    page.locator("#edition").select_option(f"{DOWELS}@2018-05-14")
    expect(page.locator("#rule-P_Rd")).to_be_visible()
    page.get_by_label("Search").fill("pry-out cone")
    expect(page.locator("#rule-P_Rd")).to_be_hidden()
    page.locator("#rule-h_po").get_by_text("What depends on it").click()
    page.locator("#rule-h_po").get_by_role("link", name="longitudinal_shear").click()
    expect(page.locator("#rule-longitudinal_shear")).to_be_in_viewport()


def test_a_duty_that_a_change_brings_up_is_not_ticked(page):
    page.locator("[data-example=dowel-beam]").click()
    expect(settled(page)).to_contain_text("PASS")
    enter(page, "structure", "bridge")
    expect(page.locator("#confirmed-no_dynamic_load")).not_to_be_checked()
    expect(settled(page)).to_contain_text("OPEN")


def test_load_combinations_are_typed_checked_and_saved(page, book, tmp_path):
    page.locator("#examples button[data-example=dowel-beam]").click()
    settled(page)
    field = page.locator("#input-combinations")
    field.evaluate("node => node.closest('details').open = true")
    field.fill("- {name: LC1, P_Ed: 120")
    expect(settled(page)).to_contain_text("NO RESULT")
    text = '- {name: LC1, P_Ed: "120,5 kN"}\n- {name: LC2, P_Ed: 190}'
    field.fill(text)
    expect(page.locator("tr[data-name=longitudinal_shear]")).to_contain_text("in LC21.03FAIL")
    saved = downloaded(page, "Save case file", tmp_path)
    assert [own.value("P_Ed") for own in book.check(saved).subcases] == [120.5, 190]
    page.get_by_role("button", name="New").click()
    page.locator("#file").set_input_files(saved)
    expect(field).to_have_value(text)
    field.fill("name\tP_Ed [kN]\nLC1\t120\nLC3\t190")
    expect(settled(page)).to_contain_text("in LC3, utilisation 1.03")
