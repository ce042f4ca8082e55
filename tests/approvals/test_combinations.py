"""What belongs to the member must not be lost between its load combinations."""

from support import BRIDGE, ROOT, read_case

FACTORY = ROOT / "examples" / "girder-factory-floor.yaml"
JOINT = ROOT / "examples" / "joint-beam.yaml"


def test_the_fatigue_range_cannot_avoid_the_greatest_shear(book):
    slab = {"force_share": 0.8, "V_Ed": 130, "delta_V_Ed": 72}
    assert book.check(read_case(FACTORY, **slab)).status("shear_fatigue") == "fail"
    apart = [{"delta_V_Ed": 0}, {"V_Ed": 100}]
    assert all(book.check(read_case(FACTORY, **slab | own)).verdict == "pass" for own in apart)
    result = book.check(read_case(FACTORY, **slab, combinations=apart))
    assert result.verdict == "open"
    assert [doubt["name"] for doubt in result.doubts()] == ["shear_range_fits_combinations"]


def test_a_heavy_factory_floor_is_not_static_in_its_light_combination(book):
    floor = {"loading": "static", "factory_floor": True, "delta_V_Ed": 0}
    case = read_case(FACTORY, **floor, combinations=[{"q_floor": 12}, {"q_floor": 5}])
    assert [doubt["name"] for doubt in book.check(case).doubts()] == ["cycles_fit_loading"]


def test_a_light_combination_contradicts_no_force_of_the_member(book):
    for path, light in ((BRIDGE, {"P_Ed": 20, "P_Ed_max": 20}), (FACTORY, {"V_Ed": 15})):
        assert book.check(read_case(path, **light)).doubts()
        assert book.check(read_case(path, combinations=[{}, light])).doubts() == []


def test_a_joint_is_as_its_worst_combination_alone(book):
    loads = [{"V_Ed": 380}, {"V_Ed": 300, "sigma_Nd": 0.1}, {"V_Ed": 440}]
    singles = [book.check(read_case(JOINT, **own)) for own in loads]
    result = book.check(read_case(JOINT, combinations=loads))
    assert result.value(result.governing) == max(own.value(own.governing) for own in singles)


def test_a_light_combination_raises_no_duty_of_its_own(book):
    for path, light, duty in (
        (BRIDGE, {"P_Ed": 20, "P_Ed_max": 20}, "design_force_factored"),
        (FACTORY, {"V_Ed": 15}, "reversed_shear"),
    ):
        assert book.check(path).status(duty) == "not_applicable"
        assert book.check(read_case(path, combinations=[light])).status(duty) != "not_applicable"
        both = book.check(read_case(path, combinations=[{}, light]))
        assert both.status(duty) == "not_applicable"
