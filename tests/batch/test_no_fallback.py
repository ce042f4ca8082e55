"""No row passes on the case's value where the table meant to give its own."""

import json
import shlex

import openpyxl
import pytest

from exports import DOWEL, JOINT, SLAB, Export
from support import ROOT, problems_of, words, write_yaml

FACTORY = ROOT / "examples" / "girder-factory-floor.yaml"
LOADED = ROOT / "examples" / "plated-simple-beam.yaml"
STATIONS = ROOT / "examples" / "plated-beam.yaml"


@pytest.fixture
def export(tmp_path):
    return Export(tmp_path)


@pytest.mark.parametrize(
    "heading",
    [
        *("VEd", "V,Ed", "V-Ed", "V.Ed", "|V_Ed|", "max V_Ed", "V_Ed,max", "V_Ed_max", "maxVEd"),
        *("V_Ed,z", "Vz,Ed", "V_z,Ed", "V_Ed links", "Querkraft V_Ed", "V_Edd", "V_Ed1", "V_{Ed}"),
        *("V_d", "V_Sd", "Vz", "V", "Q", "FZ", "V2", "Querkraft", "Shear force", "V_Ed max"),
        *("Querkraft links", "Shear Z", "V links", "R_z", "A_Ed"),
    ],
)
def test_a_heading_that_is_meant_for_the_force_offers_its_option(export, heading):
    told = export.save(f"id;b_w [cm];{heading}\nB1;40;650").refusal()
    offered = shlex.split(told[told.index("--map") :].replace("'", ""))[:2]
    assert offered == ["--map", f"{heading}=V_Ed"]
    assert export.verdicts(*offered) == ["fail"]


@pytest.mark.parametrize(
    ("heading", "cell", "meant"),
    [
        ("bw [cm]", "20", "b_w"),
        ("Breite b_w", "200", "b_w"),
        ("d_eff [cm]", "50", "d"),
        ("D", "500", "d"),
        ("α [°]", "45", "alpha"),
        ("σ_Nd", "1", "sigma_Nd"),
        ("as [cm2/m]", "5", "a_s"),
        ("concrte", "C20/25", "concrete"),
        ("Beton", "C20/25", "concrete"),
        ("surface type", "smooth", "surface"),
        ("qEd [kN/m]", "1", "q_Ed"),
    ],
)
def test_so_does_one_beside_the_force(export, heading, cell, meant):
    assert f"if it is {meant}," in export.save(f"V_Ed [kN];{heading}\n400;{cell}").refusal()
    assert export.verdicts("--ignore", heading) == ["pass"]


@pytest.mark.parametrize(
    "header",
    [
        *("V_Ed [kN];min V_Ed [kN]", "V_Ed [kN];\nmax;min", "Vz max;Vz min", "max Vz;min Vz"),
        *("Vz [kN];\nmax;min", "LK 1;LK 2\nVz [kN];Vz [kN]", "V links;V rechts"),
    ],
)
def test_a_second_column_of_a_load_is_not_passed_over(export, header):
    assert "V_Ed comes from" in export.save(f"{header}\n400;-650").refusal("--map", "#1=V_Ed")


def test_harmless_columns_get_no_warning(export):
    export.save(
        "Load case;Last Nr.;storey;Node;Material;Length [m];u_z [mm];"
        "V_y [kN];V_Rd [kN];M_y [kNm];Bemerkung;V_Ed\n"
        "1;2;3;12;C30/37;6,0;1,2;3;900;500;rough;400"
    )
    assert (export.verdicts(), "Warnings" in export.told()) == (["pass"], False)


@pytest.mark.parametrize(
    "text",
    [
        "b_w [cm];Auflager [kN]\n40;2650",
        "b_w [cm];Auflager\n40;2650 kN",
        "b_w [cm];Auflager [Mp]\n40;265",
        "q_Ed [kN/m];Auflager [kN]\n36;2650",
    ],
)
def test_forces_of_which_none_is_read(export, text):
    told = export.save(text).refusal()
    assert ("--map Auflager=V_Ed" in told, "--ignore Auflager" in told) == (True, True)
    assert export.verdicts("--ignore", "Auflager") == ["pass"]


def test_an_axial_force_beside_the_shear_is_named(export):
    export.save("N [kN];V_Ed [kN]\n500;100")
    assert "the case gives N_Ed. Use --map N=N_Ed" in export.told(case=SLAB)
    assert "--map V_z=V_Ed" in export.save("N_Ed [kN];V_z [kN]\n0;900").refusal(case=SLAB)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id;V_k [kN]\nB1;900", "No check of this case reads this load"),
        ("id;e_x;V_k [kN]\nB1;250;900", "No check of this case reads this load"),
        ("id;d_g\nB1;16", "No check of this case reads any column"),
        ("id;storey\nB1;3", "The headings: id, storey"),
    ],
)
def test_a_table_that_no_check_reads(export, text, cause):
    out = export.folder / "out.xlsx"
    assert cause in export.save(text).refusal("--out", out, case=DOWEL)
    assert cause in export.refusal("--row", "B1", case=DOWEL)
    assert not out.exists()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--map", "V_x=V_Ed"], "no such column. Expected one of: Stab Nr., links V, rechts V"),
        (["--map", "V=V_Ed"], "Name one of: 'links V', 'rechts V'"),
        (["--map", "links V=V_ED"], "Did you mean 'V_Ed'"),
        (["--map", "V_Ed"], "Expected HEADING=INPUT"),
        (["--map", "links V=V_Ed", "--map", "rechts V=V_Ed"], "V_Ed has two columns"),
        (["--map", "links V=V_Ed", "--ignore", "links V"], "assigned twice"),
        (["--map", "links V=V_Ed", "--group", "Achse"], "no such column"),
    ],
)
def test_an_option_that_does_not_fit_the_table(export, options, cause):
    export.save("Stab;links;rechts\nNr.;V [kN];V [kN]\n1;400;-650")
    assert cause in export.refusal(*options)
    assert export.read_as("V_Ed", "--map", "Rechts  v [MN]=V_Ed", "--ignore", "links") == [650]
    assert export.read_as("V_Ed", "--map", "#2=V_Ed", "--ignore", "#3") == [400]


def test_a_mapping_file_serves_tables_that_lack_some_of_its_headings(export, book):
    office = {
        "map": {"Vz": "V_Ed", "Bw": "b_w", "Pos": "id"},
        "ignore": ["D", "Mt"],
        "group": "Pos",
    }
    file = write_yaml(export.folder / "office.yaml", office)
    export.save("Pos;Vz [kN];Vy [kN];d [cm]\nB1;400;650;95\nB1;100;100;95")
    (row,) = export.rows("--mapping", file, "--value", "d")
    assert (row["id"], row["verdict"], row["values"]["d"]["value"]) == ("B1", "pass", 950)
    assert "Bw: The table has no such column" in row["warnings"][0]
    assert export.verdicts("--mapping", file, "--map", "Vy=V_Ed") == ["fail"]
    summary = book.batch(export.path, JOINT, mapping=file, map={"Vy": "V_Ed"}).write()
    assert summary.to_dict()["columns"] == [
        {"heading": "Vy [kN]", "input": "V_Ed", "unit": "kN", "unit_from": "table"},
        {"heading": "d [cm]", "input": "d", "unit": "cm", "unit_from": "table"},
    ]
    file.write_text("map: {Vz: V_Ed}\nignor: [D]", "utf-8")
    (problem,) = problems_of(book.batch, export.path, JOINT, mapping=file)
    assert (problem.place.line, "'ignore'" in problem.message.en) == (2, True)


EMPTY = "id;P_Ed [kN];concrete;d_g\nB1;170;C30/37;16\nB2;;C30/37;16\nB3;170;C20/25;16\nB4;170;;16"


def test_an_empty_cell_and_a_warning_are_named_in_every_format(export, book):
    said, unused = "P_Ed is empty; the case's 139 kN counts.", "No check that ran reads"
    rows = export.save(EMPTY).rows(case=DOWEL)
    assert [row["from_case"] for row in rows] == [[], ["P_Ed"], [], ["concrete"]]
    assert (rows[1]["warnings"][0], all(unused in r["warnings"][-1] for r in rows)) == (said, True)
    done = export.run(case=DOWEL)
    assert done.stdout.splitlines()[2].endswith(f';"{said}"')
    assert "a default: 2 (P_Ed: 1, concrete: 1)" in words(done.stderr)
    assert "P_Ed [kN] -> P_Ed in kN" in words(done.stderr)
    summary = book.batch(export.path, DOWEL).write(export.folder / "out.xlsx")
    results, notes = openpyxl.load_workbook(export.folder / "out.xlsx")
    assert (results["J3"].value, notes.title, unused in notes["B1"].value) == (
        said,
        "Warnings",
        True,
    )
    assert summary.from_case == {"P_Ed": 1, "concrete": 1}
    assert said in export.run("--row", "B2", case=DOWEL).stdout
    record = json.loads(export.run("--row", "B2", "--format", "json", case=DOWEL).stdout)
    assert (record["from_case"], record["warnings"][1]["message"]) == (["P_Ed"], said)
    assert unused in record["warnings"][0]["message"]
    assert book.replay(record).differences == []


def test_with_strict_an_empty_cell_leaves_its_row_open(export):
    rows = export.save(EMPTY).rows("--strict", case=DOWEL)
    assert [row["verdict"] for row in rows] == ["pass", "open", "fail", "open"]
    assert "P_Ed: The cell is empty" in rows[1]["reason"]
    assert export.run("--strict", "--row", "B2", case=DOWEL).exit_code == 3
    export.save("e_x;Datum;E_s\n250;;200000\n250;01.06.2020;\n250;01.06.2020;200000")
    assert export.verdicts("--strict", case=DOWEL) == ["open", "open", "pass"]
    assert [row["from_case"] for row in export.rows(case=DOWEL)] == [["date"], ["E_s"], []]


@pytest.mark.parametrize(
    ("case", "text", "offer"),
    [
        *(
            (JOINT, f"b_w [cm];{heading}\n40;2650", f"{heading}=V_Ed")
            for heading in ("Querkr.", "Auflager", "vorh. V", "V_ges", "V_li", "ΣV", "Vz_kN", "kN")
        ),
        (JOINT, "q_Ed [kN/m];FZ\n36;2650", "FZ=V_Ed"),
        (JOINT, "q_Ed [kN/m];Querkraft [kN/m]\n36;2650", "Querkraft=V_Ed"),
        (JOINT, "V_Ed;Breite [cm]\n400;15", "Breite=b_"),
        (JOINT, "V_Ed;Nutzhöhe\n400;400", "Nutzhöhe=d"),
        (JOINT, "V_Ed;Hebelarm [cm]\n400;40", "Hebelarm=z"),
        (JOINT, "V_Ed;Fuge\n400;glatt", "Fuge=surface"),
        (JOINT, "V_Ed;Material\n400;1 - Beton C 20/25", "Material=concrete"),
        (JOINT, "V_Ed;Direkte Lagerung\n400;nein", "=direct_support"),
        (JOINT, "V_Ed;Prüfdatum\n400;01.06.2019", "Prüfdatum=date"),
        (DOWEL, "P_Ed;Pmax [kN]\n130;900", "Pmax=P_Ed_max"),
        (DOWEL, "P_Ed;Zugkraft [kN]\n130;900", "Zugkraft=F_t_Ed"),
        (DOWEL, "P_Ed_max;P [kN]\n200;900", "P=P_Ed"),
        (DOWEL, "P_Ed;Material\n130;S235JR", "Material=steel"),
        (DOWEL, "P_Ed;Dübelform\n130;PZ", "Dübelform=shape"),
        (FACTORY, "V_Ed;∆V [kN]\n120;900", "∆V=delta_V_Ed"),
        (LOADED, "g_k;q [kN/m]\n14;90", "q=q_k"),
        (LOADED, "g_k;Nutzlast\n14;90", "Nutzlast=q_k"),
        (LOADED, "g_k;d [mm]\n14;200", "d is a field of bars"),
        (LOADED, "g_k;Ausbau [kN/m]\n14;9", "--ignore Ausbau"),
        (STATIONS, "V_Ed;M_Ed [kNm]\n100;9000", "M_Ed is a field of stations"),
        (STATIONS, "N_Ed;Vz [kN]\n0;9000", "--ignore Vz"),
        (STATIONS, "Stab;N [kN];Vz [kN]\n1;0;9000", "Vz=V_Ed"),
    ],
)
def test_other_words_for_an_input_stop_the_run(export, case, text, offer):
    assert offer in export.save(text).refusal(case=case)


@pytest.mark.parametrize(
    ("case", "text", "offer"),
    [
        (JOINT, "V_Ed;b [cm]\n400;15", "--map b=b_w"),
        (JOINT, "V_Ed;Stegbreite [cm]\n400;15", "--map Stegbreite=b_w"),
        (JOINT, "V_Ed;fck\n400;20", "This value is computed"),
        (SLAB, "V_Ed;FX [kN]\n120;900", "--map FX=N_Ed"),
        (SLAB, "V_Ed;P [kN]\n120;900", "--map P=N_Ed"),
        (LOADED, "g_k;q_k;Ausbau [kN/m]\n14;12;9", "--ignore Ausbau"),
        (LOADED, "g_k;My [kNm]\n14;900", "--ignore My"),
    ],
)
def test_a_column_that_may_be_meant_gets_a_warning(export, case, text, offer):
    (row,) = export.save(text).rows(case=case)
    assert offer in " ".join(row["warnings"])


@pytest.mark.parametrize("header", ["Vz,i;Vz,j", "Vz LK1;Vz LK2", "V_li;V_re", "V_Ed;"])
def test_a_load_at_the_other_end_is_not_passed_over(export, header):
    for save in (export.save, export.save_workbook):
        assert "V_Ed comes from" in save(f"{header}\n400;-650").refusal("--map", "#1=V_Ed")


@pytest.mark.parametrize(
    ("case", "text"),
    [
        (JOINT, "Auflager;Combinations;b_w [cm]\n2;CO1;40"),
        (JOINT, "V_Ed;V_Ed/V_Rd;Geschosshöhe [m];Stablänge [m]\n400;0,9;3,2;6"),
        (DOWEL, "Feld;Material;P_Ed\n1;S355J2;130"),
        (SLAB, "Beam;Column;V_Ed\n12;C20;120"),
    ],
)
def test_labels_that_resemble_an_input_get_no_warning(export, case, text):
    assert export.save(text).rows(case=case)[0]["warnings"] == []
