import pint
import pytest

from nachweis.errors import Invalid
from nachweis.units.numbers import format_number, read_quantity
from nachweis.units.registry import UNITS

PINT = pint.UnitRegistry()
IN_PINT = {
    "-": "dimensionless",
    "‰": "permille",
    "°": "degree",
    "°C": "delta_degC",
    "d": "day",
    "h": "hour",
    "kNm": "kN*m",
    "Nmm": "N*mm",
    "Nm": "N*m",
    "kNcm": "kN*cm",
    "MNm": "MN*m",
    "kNm/m": "kN*m/m",
    "Nmm/mm": "N*mm/mm",
    "MNm/m": "MN*m/m",
}


@pytest.mark.parametrize("symbol", UNITS)
def test_size_and_dimension_agree_with_pint(symbol):
    unit = UNITS[symbol]
    spelled = IN_PINT.get(symbol, symbol)
    for digit in "234":
        spelled = spelled.replace(digit, f"**{digit}")
    base = PINT.Quantity(1)
    for name, power in zip(("N", "mm", "s", "K", "rad", "kg"), unit.dimension, strict=True):
        base = base * PINT.Quantity(1, name) ** power
    assert PINT.Quantity(1, spelled).to(base.units).magnitude == pytest.approx(unit.size, rel=1e-14)


@pytest.mark.parametrize(
    ("spelling", "declared", "in_pint"),
    [
        ("Tonf", "kN", "metric_ton_force"),
        ("kips", "kN", "kip"),
        ("kgf", "kN", "kgf"),
        ("daN", "kN", "daN"),
        ("lb", "kN", "lbf"),
        ("KN-m", "kNm", "kN*m"),
        ("kN.m", "kNm", "kN*m"),
        ("N-mm", "kNm", "N*mm"),
        ("Kip-ft", "kNm", "kip*ft"),
        ("kip-in", "kNm", "kip*inch"),
        ("tonf-m", "kNm", "metric_ton_force*m"),
        ("tonf/m", "kN/m", "metric_ton_force/m"),
        ("kN-m/m", "kNm/m", "kN*m/m"),
        ("kip-ft/ft", "kNm/m", "kip*ft/ft"),
        ("kgf/cm²", "MPa", "kgf/cm**2"),
        ("ksi", "MPa", "ksi"),
        ("psi", "MPa", "psi"),
        ("kPa", "MPa", "kPa"),
    ],
)
def test_the_units_of_frame_programs(spelling, declared, in_pint):
    unit = UNITS[declared]
    expected = PINT.Quantity(2, in_pint).m_as(IN_PINT.get(declared, declared))
    assert read_quantity(f"2 {spelling}", unit) / unit.size == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("spelling", ["1", "-", "--"])
def test_a_pure_number_in_a_key(folder, spelling):
    book = folder.add("k: {input: number}\nlimit: {check: k <= 2}").load()
    many = book.check_many({"document": "DEMO"}, {f"k [{spelling}]": [1, 3]})
    assert list(many.verdict) == ["pass", "fail"]


@pytest.mark.parametrize(
    ("typed", "declared", "base"),
    [
        ("255", "mm", 255),
        ("25,5 cm", "mm", 255),
        ("25.5cm", "mm", 255),
        ("0,255 m", "mm", 255),
        ("0.255 m", "mm", 255),
        ("010", "mm", 10),
        (",5", "mm", 0.5),
        ("1e3", "kN", 1e6),
        ("1.250e3 N", "kN", 1250),
        ("1.250,5 kN", "kN", 1250500),
        ("1,250.5 kN", "kN", 1250500),
        ("2.000.000", "-", 2e6),
        ("1 250 kN", "kN", 1250e3),
        ("1\u202f250,5 N", "kN", 1250.5),
        ("1'250 N", "kN", 1250),
        ("1234.567", "mm", 1234.567),
        ("−3 mm", "mm", -3),
        ("355 N/mm²", "N/mm2", 355),
        ("355 N / mm^2", "N/mm2", 355),
        ("355 mpa", "N/mm2", 355),
        ("35,5 kN/cm²", "N/mm2", 355),
        ("2 kN·m", "kNm", 2e6),
        ("2 KNm", "kNm", 2e6),
        ("60 %", "-", 0.6),
        ("180 Grad", "°", 3.141592653589793),
    ],
)
def test_numbers_as_people_type_them(typed, declared, base):
    assert read_quantity(typed, UNITS[declared]) == pytest.approx(base, rel=1e-14)


@pytest.mark.parametrize(
    ("typed", "large", "small"),
    [
        ("1.250 kN", "1250 kN", "1.25 kN"),
        ("1,250 kN", "1250 kN", "1,25 kN"),
        ("12.000", "12000", "12"),
        ("-1.255 kN", "-1255 kN", "-1.2550 kN"),
    ],
)
def test_an_ambiguous_number_shows_two_spellings_that_both_work(typed, large, small):
    with pytest.raises(Invalid, match=f"write '{large}' or '{small}'"):
        read_quantity(typed, UNITS["kN"])
    assert read_quantity(large, UNITS["kN"]) == pytest.approx(
        1000 * read_quantity(small, UNITS["kN"])
    )


@pytest.mark.parametrize(
    "typed",
    ["", "nan", ".nan", "inf", "1e999", "1.2.3", "1,25,0", "12 34", "2*3", "1_000", "0x10", "²"],
)
def test_what_is_no_number_is_refused(typed):
    with pytest.raises(Invalid):
        read_quantity(typed, UNITS["mm"])


@pytest.mark.parametrize(
    ("typed", "declared"), [("5 cm2/m", "mm"), ("293 K", "°C"), ("5 kN", "kNm")]
)
def test_a_unit_of_another_kind_is_refused(typed, declared):
    with pytest.raises(Invalid, match="Expected"):
        read_quantity(typed, UNITS[declared])


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (281.25, "281.3"),
        (123456.7, "123457"),
        (0.00012344, "0.0001234"),
        (250.0, "250"),
        (-0.0, "0"),
    ],
)
def test_numbers_are_rounded_as_by_hand(number, text):
    assert format_number(number) == text
