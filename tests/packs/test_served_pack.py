"""The service follows a company's declarations as the command does."""

import subprocess
import sys

import httpx
from pin_pack import STARTER, write_pack


def test_a_company_kind_through_the_service():
    write_pack()
    command = [sys.executable, "-m", "boltcheck", "serve", "--port", "0", "--jobs", "1", "--rules", "pin"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = next(word for word in server.stdout.readline().split() if word.startswith("http://127.0.0.1:"))
            with httpx.Client(base_url=address, timeout=120, trust_env=False) as http:
                starters = {each["name"]: each["text"] for each in http.get("/v1/starters").json()["starters"]}
                schema = http.get("/v1/schema", params={"of": "acme_pin"}).json()
                details = http.get("/v1/rules/pin.shear").json()
                passing, failing, bad = (
                    http.post("/v1/check", files={"spec": ("p.yaml", STARTER.replace("100 kN", force))})
                    for force in ("100 kN", "130 kN", "100 mm")
                )
                page = http.post("/v1/check", files={"spec": ("p.yaml", STARTER)}, headers={"accept": "text/html"})
        finally:
            server.terminate()
    assert starters["acme-pin"] == STARTER
    assert schema["$defs"]["Pin"]["properties"]["force"]["x-usual"] == ["100 N", "5000 kN"]
    assert details["inputs"].keys() == {"pin.force", "pin.diameter", "pin.strength"}
    assert [answer.json()["verdict"] for answer in (passing, failing)] == ["pass", "fail"]
    assert bad.status_code == 422 and "pin.force" in bad.text
    assert "Check of a shear pin" in page.text and page.headers["content-type"].startswith("text/html")
