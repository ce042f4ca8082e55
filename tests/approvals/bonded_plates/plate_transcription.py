"""Z-36.1-72 (bonded steel plates) in plain Python, as an oracle for the tests.

Model-written from the text of the approval, the list of its errata and the names of the engine's
interface, without sight of the rule files. Keep it that way: settle a disagreement with the engine
from the text, never by copying from the YAML. The exceptions are the moments between stations,
`counted`, the local zones, the places of `F_L_max`, the least links, the bonded height of the
stirrups and the tests on mortar, which were written with the rules in sight.

A case uses the engine's input names and units. Every value and check is an attribute that is
computed on first use, in N and mm, so a case needs only the inputs of what is read from it, and
may pin any value. None stands for a value that is undefined.
"""

from plate_bending import Bending
from plate_bond import Anchorage, CrackElement
from plate_detailing import Detailing, Scope
from plate_line import Line
from plate_shear import Shear, Stirrups
from plate_site import Site

# Factors that bring the inputs to N and mm; other inputs are taken as they are.
TO_N_AND_MM = {
    **dict.fromkeys(("span", "cantilever_length", "e", "edge_left", "edge_right"), 1e3),
    **dict.fromkeys(("x_start", "x_end", "x_splice"), 1e3),
    **dict.fromkeys(("V_Ed", "V_Eds", "A_Ed", "A_Ed_uniform", "F_bu_d", "F_anchor_Rd"), 1e3),
    **dict.fromkeys(("F_LEd", "F_LG_d", "F_L_max", "F_L_splice", "T_k_stirrup"), 1e3),
    **dict.fromkeys(("M_Edv", "M_Ed0", "M_trial", "M_Rd0", "M_RdV"), 1e6),
    "A_sl": 1e2,
    "W_c_o": 1e3,
}


class Transcription(
    Scope, Detailing, Bending, Line, Anchorage, CrackElement, Shear, Stirrups, Site
):
    def __init__(self, inputs, **statics):
        """`statics` stand in for the stations: `loads`, `places` and `bar_steps`."""
        self.inputs = inputs
        for name, given in inputs.items():
            setattr(self, name, given * TO_N_AND_MM[name] if name in TO_N_AND_MM else given)
        vars(self).update(statics)
