import pytest

from beam_document import BEAM_RULES
from nachweis.maintenance.meaning import meaning_of, wording_of
from support import DAY, run, words

EDITS = [
    ("provided: given(spans), default", "provided: given(g), default", "overhang: provided"),
    ("fields: [l], numbered_by: i", "fields: [l]", "spans: numbered_by"),
    ("worst: max", "worst: min", "M_worst: worst"),
    ("regardless_of: states, ", "", "M_all: regardless_of"),
    ("{across: states, check", "{check", "share: across, share: worst"),
    ("groups: forces", "groups: others", "states: groups"),
    (", cautious: {en: Too rough, de: Zu grob}", "", "rough: cautious"),
    ("200*kNm", "300*kNm", "M_R: best between"),
    ("step: 10*kNm", "step: 5*kNm", "M_R: best step"),
    (", least: M_R", "", "M_R: best least"),
    ("for: [bending]", "for: [bending, further]", "M_R: best for"),
    ("[overhang, 0*m]", "[0*m, overhang]", "forces: beam cantilevers"),
    ("{action: Q, line: q}", "{action: Q, line: g}", "forces: beam loads"),
    ("spanwise: Q", "spanwise: G", "forces: beam spanwise"),
    ("0.9]", "1.0]", "forces: beam M down, forces: beam R down, forces: beam V down"),
    (
        "shear: V, reaction: R",
        "shear: R, reaction: V",
        "forces: beam R down, forces: beam R up, forces: beam V down, forces: beam V up",
    ),
    ("to: 2*m", "to: 3*m", "forces: beam mark 1"),
    ("{G: [high, 0.9], Q: 1.6}", "{Q: 1.60, G: [high, 9/10]}", ""),
    ("Too rough", "Too coarse", ""),
]
RULES = BEAM_RULES + "others: {input: list, fields: [state]}\nfurther: {check: M_R > 0}"


def meanings(folder, rules, document):
    result = folder.add(rules, document).load().evaluate(document, "high", {}, DAY)
    edition = result.request.edition
    return {
        f"{name}: {key}": aspect.essence
        for name, rule in edition.rules.items()
        for key, aspect in meaning_of(rule, edition).items()
    }


@pytest.mark.parametrize(("old", "new", "changed"), EDITS)
def test_each_key_of_beams_groups_and_choices_is_meaning(folder, old, new, changed):
    assert RULES.count(old) == 1
    before = meanings(folder, RULES, "OLD")
    after = meanings(folder, RULES.replace(old, new), "NEW")
    found = sorted(key for key in before | after if before.get(key) != after.get(key))
    assert ", ".join(found) == changed


def test_where_an_input_is_offered_is_wording(folder):
    edition = folder.add(RULES).load().evaluate("DEMO", "high", {}, DAY).request.edition
    assert wording_of(edition.rules["g"])["offered"].text == "not given(forces)"
    assert "offered" not in meaning_of(edition.rules["g"], edition)


def test_the_difference_names_the_key_that_was_reworded(folder):
    folder.add(RULES, "OLD").add(RULES.replace("not given(forces)", "given(spans)"), "NEW")
    assert "g (offered)" in words(run("diff", "OLD", "NEW", "--rules", folder.path).stdout)
