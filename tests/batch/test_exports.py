"""Headers and units as frame programs write them. The layouts are theirs, the numbers invented."""

import openpyxl
import pytest

from exports import DOWEL, SLAB, Export

TONF, KIP = 9.80665, 4.4482216152605  # in kN, by their definitions
RFEM = """Stab;Knoten;Stelle;Kräfte [MN];;;Momente [MNm];;;
Nr.;Nr.;x [m];N;Vy;Vz;MT;My;Mz;Querschnitt
1;1;0,000;0,00;0,00;0,38;0,00;0,00;0,00;1 - Rechteck 40/100
;2;6,000;0,00;0,00;-0,65;0,00;0,00;0,00;
"""
PROGRAMS = {
    "RFEM 5": (RFEM, "Vz", [380, 650]),
    "RFEM 6": (
        "Member,Node,Location,,Forces [kN],,,Moments [kNm],,\n"
        "No.,No.,x [m],,N,Vy,Vz,MT,My,Mz\n1,1,0.000,,0,0,380.25,0,0,0\n,2,6.000,,0,0,-650,0,0,0",
        "Vz",
        [380.25, 650],
    ),
    "SCIA": (
        "1D internal forces\nLinear calculation\nName;dx;Case;N;Vy;Vz;Mx;My;Mz\n"
        ";[mm];;[kN];[kN];[kN];[kNm];[kNm];[kNm]\nB1;0,000;ULS/1;0;0;380,25;0;0;0\n"
        "B1;3000,000-;ULS/1;0;0;-1.650,00;0;0;0",
        "Vz",
        [380.25, 1650],
    ),
    "SOFiSTiK": (
        "Stabschnittgrößen\nLF;LF-Name;NR;X;Xi;N;VY;VZ;MT;MY\n"
        ";;;[m];[--];[kN];[kN];[kN];[kNm];[kNm/m]\n2105;MAX-VZ STAB;1001;0,000;0,000;0;0;120,5;0;0",
        "VZ",
        [120.5],
    ),
    "SAP2000": (
        "TABLE:  Element Forces - Frames\n"
        "Frame,Station,OutputCase,StepType,StepNum,P,V2,V3,T,M2,M3\n"
        "Text,m,Text,Text,Unitless,Tonf,Tonf,Tonf,Tonf-m,Tonf-m,Tonf-m\n"
        "7,0,ULS,Max,,0,30.5,0,0,0,0\n7,0,ULS,Min,,0,-66.3,0,0,0,0",
        "V2",
        [30.5 * TONF, 66.3 * TONF],
    ),
    "ETABS": (
        "TABLE:  Element Forces - Beams\nStory\tBeam\tOutput Case\tStation\tP\tV2\tM3\n"
        "\t\t\tft\tkip\tkip\tkip-ft\nStory1\tB1\tULS\t0.5\t0\t-100\t12",
        "V2",
        [100 * KIP],
    ),
    "Robot": (
        "Bar/Node/Case;FX (kN);FZ (kN);MY (kN*m)\n 1/ 1/ 3 (C);0,0;380,25>>;0,0\n"
        " 1/ 2/ 4 (C);0,0;-650,50<<;1,0",
        "FZ",
        [380.25, 650.5],
    ),
}


@pytest.fixture
def export(tmp_path):
    return Export(tmp_path)


@pytest.mark.parametrize("program", PROGRAMS)
def test_an_export_runs_with_the_option_that_its_refusal_offers(export, program):
    text, heading, forces = PROGRAMS[program]
    assert f"--map {heading}=V_Ed " in export.save(text).refusal()
    assert export.read_as("V_Ed", "--map", f"{heading}=V_Ed") == pytest.approx(forces)
    assert "Warnings" not in export.told("--map", f"{heading}=V_Ed")


@pytest.mark.parametrize("merged", [[], ["D1:F1", "G1:I1", "J1:J1"]])
def test_a_workbook_gives_what_its_csv_gives(export, merged):
    options = ("--map", "Vz=V_Ed", "--value", "V_Ed")
    from_text = export.save(RFEM, "cp1252").rows(*options)
    from_workbook = export.save_workbook(RFEM, merged).rows(*options)
    assert [row | {"carried": list(row["carried"])} for row in from_workbook] == [
        row | {"carried": list(row["carried"])} for row in from_text
    ]
    assert [row["verdict"] for row in from_text] == ["pass", "fail"]
    assert (
        export.run(*options).stdout.lstrip("\ufeff").startswith("Stab Nr.,Knoten Nr.,x [m],N [MN]")
    )


@pytest.mark.parametrize(
    "header",
    [
        "Stab;Kräfte [MN];\nNr.;N;V_Ed",
        "Stab;;Kräfte (MN)\nNr.;x [m];V_Ed",
        ";Kräfte in MN;\nid;N;V_Ed",
        ";[m];[MN]\nid;x;V_Ed",
        ";m;MN\nid;x;V_Ed",
        ";[MN];\nid;N;V_Ed",
        ";Schnittgrößen [MN, MNm];\nid;M_y;V_Ed",
        "Stab;Stelle;V_Ed\nNr.;x [m];[MN]",
        "Stab;Stelle;V_Ed\nNr.;x;MN",
        "Stab;Stelle;V_Ed [MN]\nNr.;x [m];Querkraft",
        "id;b_w [cm];Kräfte [MN]\n;;V_Ed",
        ";Kräfte;\nid;N;V_Ed\n;MN;MN",
        ";Kräfte [MN];\n;Bemessung;\nid;N;V_Ed",
        "Stab;Kräfte [kN];\nNr.;N;V_Ed [MN]",
        "Alle Kräfte in MN\n\nid;x;V_Ed",
        "Projekt;Halle 3;Einheiten: MN, m\nStand;01.06.2020\nid;x;V_Ed",
        "Kräfte MN\nid;x;V_Ed",
        "Schnittgrößen [MN];;\nid;x;V_Ed",
    ],
)
def test_the_unit_is_found_wherever_the_header_has_it(export, header):
    assert export.save(f"{header}\n1;40;0,65").read_as("V_Ed") == [650]
    assert export.save_workbook(f"{header}\n1;40;0,65").read_as("V_Ed") == [650]


def test_a_group_ends_with_its_merged_cell_and_holds_only_for_its_kind(export):
    text = "id;Maße [cm];;;\n;e_x;h_c;t_w;P_Ed\nB1;25;18;12;130"
    assert export.save_workbook(text, ["B1:C1"]).read_as("t_w", case=DOWEL) == [12]
    assert export.read_as("h_c", case=DOWEL) == [180]
    assert export.read_as("P_Ed", case=DOWEL) == [130]
    assert '--map "t_w=t_w [mm]"' in export.save(text).refusal(case=DOWEL)
    assert export.read_as("t_w", "--map", "t_w=t_w [mm]", case=DOWEL) == [12]


@pytest.mark.parametrize(
    ("header", "cause"),
    [
        ("Frame;V_Ed\nText;Mp", "Unknown unit 'Mp'"),
        ("Frame;V_Ed\nText;Fässer", "Unknown unit 'Fässer'"),
        ("id;V_Ed\nEinheit;Zentner", "Unknown unit 'Zentner'"),
        ("id;V_Ed\n;10^3 kN", "Unknown unit '10^3 kN'"),
        ("id;V_Ed\nB0;[1000 kN]", "Unknown unit '1000 kN'"),
        ("N;V_Ed\ntonf;", "beside one in tonf"),
        ("id;V_Ed\n;to", "Unknown unit 'to'"),
        ("id;V_Ed\n;xyz", "Unknown unit 'xyz'"),
        ("Stab;V_Ed\nNr.;Tonnen", "Unknown unit 'Tonnen'"),
        ("x;V_Ed\nm;qq", "Unknown unit 'qq'"),
        (";Mp\nid;V_Ed", "Unknown unit 'Mp'"),
        (";Kräfte [Mp]\nid;V_Ed", "Unknown unit 'Mp'"),
        ("Kräfte in Mp\nid;V_Ed", "Unknown unit 'Mp'"),
        (";Kräfte [MN]\nid;V_Ed [kN]", "has the unit 'MN'"),
        ("id;V_Ed [kN/m]", '--map "V_Ed=V_Ed [kN]"'),
        ("id;Kräfte [MN]\n;V_Ed\n1;0,3\nid;Kräfte [kN]\n;V_Ed", "looks like a header"),
    ],
)
def test_a_unit_in_doubt_stops_the_run(export, header, cause):
    assert cause in export.save(f"{header}\n7;66,3").refusal()


def test_a_mapping_can_state_a_unit_but_not_overrule_one(export):
    state = ("--map", "V2=V_Ed [tonf]")
    assert export.save("Frame;V2\n7;10").read_as("V_Ed", *state) == pytest.approx([10 * TONF])
    assert export.save("Frame;V2 [t]\n7;10").read_as("V_Ed", *state) == pytest.approx([10 * TONF])
    assert "has the unit 'kN'" in export.save("Frame;V2 [kN]\n7;10").refusal(*state)
    assert export.save("id;v [kN/m]\n7;10").read_as("V_Ed", "--map", "v=V_Ed [kN]") == [10]
    assert export.save("id;V [MN]\n7;0,1").read_as("V_Ed", "--map", "V [kN]=V_Ed") == [100]


def test_a_header_of_two_rows_may_come_again(export):
    lines = RFEM.splitlines(keepends=True)
    assert export.save("".join(lines + lines)).read_as("V_Ed", "--map", "Vz=V_Ed") == [380, 650] * 2


@pytest.mark.parametrize(
    ("number_format", "held", "read"),
    [
        ('0 "cm"', 60, 600),
        ('0.0" cm";[Red]-0.0" cm"', 60, 600),
        (r"0\ \c\m", 60, 600),
        ('General" m"', 1.125, 1125),
        ("#,##0.00\\ [$cm]", 60, 600),
        ('"s = "0 "[cm]"', 60, 600),
        ('0.00, "m"', 600, 600),
        ("#,##0.00_);(#,##0.00)", 60, 60),
        ("0.00E+00", 60, 60),
        ('0 "Ellen"', 60, None),
        ('0 "kN"', 60, None),
    ],
)
def test_a_unit_in_a_number_format_counts(export, number_format, held, read):
    export.save_workbook(f"id;s_stirrup\nB1;{held}", formats={"B2": number_format})
    assert export.read_as("s_stirrup", case=DOWEL) == [read]


def test_a_coordinate_or_a_force_is_no_input_in_another_letter_case(export):
    plain = export.save("V_Ed [kN]\n465").read_as("z")
    assert export.save("X [m];Y [m];Z [m];V_Ed [kN]\n0;0;3,2;465").read_as("z") == plain
    assert "Warnings" not in export.told()
    assert export.save("x [m];y [m];z [m];V_Ed [kN]\n0;0;3,2;465").read_as("z") == plain
    assert "Taken for a coordinate" in export.told()
    assert "--map Z=z" in export.save("Z [mm];V_Ed [kN]\n300;465").told()
    assert export.save("x [m];z [m];V_Ed [kN]\n0;0,8;465").read_as("z") == [800]
    assert export.save("D [cm];v_ed [kN]\n90;465").read_as("d") == [900]
    assert export.read_as("V_Ed") == [465]


def test_a_field_of_a_list_is_no_column(export):
    export.save("n;N [kN];distance [m];V_Ed [kN]\n2;0,0;0,5;120,5")
    assert (export.verdicts(case=SLAB), "Warnings" in export.told(case=SLAB)) == (["pass"], False)
    assert "field of punching_bars" in export.refusal("--map", "N=n", case=SLAB)


def test_a_label_that_is_named_like_an_input(export):
    assert export.save("Member;P_Ed [kN]\nB1;130").verdicts(case=DOWEL) == ["pass"]
    assert export.save("Member;P_Ed [kN]\nslap;130").verdicts(case=DOWEL) == ["open"]
    assert export.verdicts("--ignore", "Member", case=DOWEL) == ["pass"]


def test_dates_as_a_spreadsheet_saves_them(export):
    export.save("Datum\n01.06.20\n01.06.2020 00:00\n2020-06-01T12:30:00\n01.06.24\n01.06.99")
    validities = [row["validity"] for row in export.rows(case=DOWEL)]
    assert validities == ["valid", "valid", "valid", "expired", "not_yet_valid"]


@pytest.mark.parametrize(
    "title",
    [
        *("Kräfte/Momente in MN/MNm", "Units: MN-m", "MN-m Units", "CurrUnits=MN, m, C"),
        *("Schnittgrößen MN und MNm", "MN, m, C", ";Kräfte {MN}", ";Kräfte <MN>"),
    ],
)
def test_a_unit_of_force_counts_anywhere_in_a_title(export, title):
    assert export.save(f"{title}\nid;V_Ed\n1;0,65").read_as("V_Ed") == [650]


@pytest.mark.parametrize(
    "heading", ["Vz [MN] max", "Vz_MN", "max Vz MN", "Querkraft Vz / MN", "[MN] Vz", "Vz (MN) LK1"]
)
def test_a_mapped_heading_keeps_a_unit_wherever_it_stands(export, heading):
    assert export.save(f"id;{heading}\n1;0,65").read_as("V_Ed", "--map", f"{heading}=V_Ed") == [650]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Kräfte in 1000 kN\nid;V_Ed\n1;66", "Unknown unit '1000 kN'"),
        (";Kräfte (10³ kN)\nid;V_Ed\n1;66", "Unknown unit '10³ kN'"),
        ("id;V_Ed [10³ kN]\n1;66", "Unknown unit '10³ kN'"),
        ("Stab;;Kräfte [MN];\nNr.;V_Ed;Vy;N\n1;66;0;0", "beside one in MN"),
        ("id;V_Ed;Einheit\n1;66;tonf", "t.csv:1: Einheit: The unit tonf is not read"),
        ("id;V_Ed;\n1;66;MN", "The unit MN is not read"),
        ("id;V_Ed\n1;66\nalle Kräfte in MN;", "t.csv:3: The unit MN is not read"),
        ("Stab;x;LK;V_Ed\nKräfte in MN;;;\n1;0;1;66", "t.csv:2: The unit MN is not read"),
    ],
)
def test_a_unit_that_is_not_read_stops_the_run(export, text, cause):
    assert cause in export.save(text).refusal()


def test_a_unit_that_changes_nothing_may_stand_anywhere(export):
    text = "Stab;x;LK;V_Ed;Einheit\n1;0;1;400;kN\nalle Kräfte in kN;;;;"
    assert export.save(text).read_as("V_Ed") == [400]


@pytest.mark.parametrize("title", ["Projekt MN-2020", "Raster in 10 m Abstand", "Last F = 2 MN"])
def test_a_title_may_only_seem_to_name_a_unit(export, title):
    assert export.save(f"{title}\nid;V_Ed\n1;400").read_as("V_Ed") == [400]


def test_a_remark_behind_a_mapped_heading_is_no_unit(export):
    assert export.save("id;Vz (max)\n1;400").read_as("V_Ed", "--map", "Vz=V_Ed") == [400]
    assert '"Vz=V_Ed [kN]"' in export.save("id;Vz (GZT)\n1;400").refusal("--map", "Vz=V_Ed")
    assert export.read_as("V_Ed", "--map", "Vz=V_Ed [kN]") == [400]


def test_a_unit_in_a_number_format_settles_a_doubt(export):
    export.save_workbook("id;P_Ed\nB1;0,3", formats={"B2": '0.0 "kN"'})
    assert export.verdicts(case=DOWEL) == ["pass"]


def test_markup_in_a_heading_is_dropped(export):
    export.save("Member;Forces [kN]\nNo.;V<sub>z</sub>\n1;650")
    assert export.verdicts("--map", "Vz=V_Ed") == ["fail"]


@pytest.mark.parametrize(("case", "load"), [(DOWEL, "P_Ed"), (SLAB, "V_Ed")])
def test_the_axes_of_a_program_are_no_symbols_of_an_approval(export, case, load):
    export.save("Bar/Node/Case;FX (kN);FY (kN);FZ (kN)\n1/ 1/ 3 (C);0,0;2,0;100,0")
    assert export.verdicts("--map", f"FZ={load}", case=case) == ["pass"]
    assert "Warnings" not in export.told("--map", f"FZ={load}", case=case)


def test_the_sheet_of_forces_is_the_one_that_is_offered(export):
    book = openpyxl.Workbook()
    for row in (["Section", "t3", "t2", "Area"], ["Text", "m", "m", "m2"], ["R", 1, 0.4, 0.4]):
        book.active.append(row)
    forces = book.create_sheet()
    for row in (["Frame", "V2"], ["Text", "KN"], [1, 650]):
        forces.append(row)
    export.path = export.folder / "t.xlsx"
    book.save(export.path)
    assert "--map V2=V_Ed" in export.refusal()
