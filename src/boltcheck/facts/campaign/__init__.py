"""The kind `fatigue_test`."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from boltcheck.engine.scope import Scope
from boltcheck.engine.types import FLAG, PLAIN, number, one_of
from boltcheck.facts.campaign.result_facts import declare_result_facts
from boltcheck.facts.campaign.results import exhibits, specimens_of
from boltcheck.facts.case import Facts, Kind
from boltcheck.facts.shared import thread_inputs
from boltcheck.spec.campaign import METHODS, PURPOSES, CampaignSpec
from boltcheck.spec.curves import AREAS
from boltcheck.units import FORCE, FREQUENCY, LENGTH, STRESS, TEMPERATURE, Dimension, Quantity


def _facts(_catalogues: Mapping[str, Mapping[str, Any]]) -> Facts:
    facts = Facts()
    thread_inputs(facts, "fastener")
    facts.input("purpose", one_of(*PURPOSES), "Purpose")
    facts.input("method", one_of(*METHODS), "Method")
    facts.input("area", one_of(*AREAS), "Area that stresses are on")
    facts.input("required_cycles", PLAIN, "Required cycles", "N_req")
    for name, dimension, symbol in (("stress", STRESS, "σ_a,req"), ("load", FORCE, "F_a,req")):
        facts.input(
            f"test.required_{name}_amplitude",
            number(dimension),
            f"Required {name} amplitude",
            symbol,
            field="required_amplitude",
            pick=partial(_if_of_dimension, dimension),
        )
    facts.input("fastener.tensile_strength", number(STRESS), "Tensile strength of the fastener", "R_m")
    facts.input("machine.capacity", number(FORCE), "Capacity of the machine", "F_cap")
    facts.input("machine.frequency", number(FREQUENCY), "Test frequency", "f")
    facts.input("machine.load_accuracy", PLAIN, "Deviation of the load", "e_F")
    facts.input("machine.bending", PLAIN, "Bending over axial stress", "e_b")
    facts.input("nut.distance_to_shank", number(LENGTH), "Distance from the nut to the shank", "l_n")
    facts.input("nut.protrusion", number(LENGTH), "Length of bolt beyond the nut", "l_p")
    facts.input("nut.is_adapter", FLAG, "A threaded adapter is used", negative="Nuts are used", assumed=False)
    facts.input("nut.reused", FLAG, "Nuts were used again", negative="Each nut was used once")
    facts.input("nut.torqued", FLAG, "The nut was torqued", negative="The nut was not torqued")
    facts.input("conditions.temperature_rise", number(TEMPERATURE), "Temperature rise of the specimen", "ΔT")
    declare_result_facts(facts)
    return facts


def _if_of_dimension(dimension: Dimension, quantity: Quantity) -> Quantity | None:
    return quantity if quantity.dimension == dimension else None


def _prepare(scope: Scope) -> None:
    specimens_of(scope)


KIND = Kind(CampaignSpec, _facts, _prepare, exhibits)
