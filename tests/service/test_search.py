import httpx
import pytest
import yaml

from support import JOINT, cycle, flange, subsea_life

ON_THE_JOINT = flange(joint=JOINT, riser_loads=False, loads=[{"name": "a", "static": {"pressure": "20 MPa"}}])


def post(server, route, spec, **more):
    files = {"spec": ("a.yaml", yaml.safe_dump(spec))}
    return httpx.post(f"{server}/v1/{route}", files=files, trust_env=False, timeout=60, **more)


@pytest.mark.parametrize("way", ["params", "data"])
def test_size_takes_its_field_from_the_query_or_the_form(server, way):
    reply = post(server, "size", flange(loads=cycle(73, 83, "1000 / yr")), **{way: {"vary": "design_life"}})
    assert reply.json()["passing"] == [[1, pytest.approx(subsea_life(10) / 1e4, rel=1e-3)]]


def test_size_without_a_field_tries_the_remedies(server):
    reply = post(server, "size", flange(nut__grade="2H"))
    assert reply.json()["proposal"] == [{"field": "nut.grade", "was": "2H", "now": "ASTM A194 7L"}]
    assert reply.headers["boltcheck-verdict"] == "review"


@pytest.mark.parametrize(("format", "media_type"), [("svg", "image/svg+xml"), ("csv", "text/csv")])
def test_capacity_answers_in_the_format_that_is_asked_for(server, format, media_type):
    reply = post(server, "capacity", ON_THE_JOINT, params={"format": format, "tension": "0 kN"})
    assert reply.headers["content-type"].startswith(media_type) and "stress.membrane" in reply.text


@pytest.mark.parametrize(
    ("route", "params", "field"),
    [
        ("size", {"vary": "life_time"}, "vary"),
        ("capacity", {"format": "png"}, "format"),
        ("capacity", {}, "joint.bolt_count"),
    ],
)
def test_bad_input_is_located(server, route, params, field):
    reply = post(server, route, flange(), params=params)
    assert reply.status_code == 422 and field in [each["field"] for each in reply.json()["problems"]]
