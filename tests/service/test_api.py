import hashlib
import json
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import pytest
import yaml

import boltcheck
from boltcheck.cli.serve import token_for

from support import EXAMPLES, FLANGE, SPECS, flange, refused, subsea_life


def client(address):
    return httpx.Client(base_url=address, timeout=120, trust_env=False)


def post(http, spec, files=None, **more):
    parts = [("spec", ("a.yaml", yaml.safe_dump(spec)))] + [("files", item) for item in (files or {}).items()]
    return http.post("/v1/check", files=parts, **more)


def with_table(name, form="histogram", **changes):
    return flange(loads=[{"name": "waves", form: {"file": name}, "count": "1 total"}], **changes)


@pytest.fixture
def http(server):
    with client(server) as made:
        yield made


def test_the_answer_is_the_commands(http, write):
    spec = flange(loads__0__static__axial="90 ksi")
    answer = post(http, spec)
    assert (answer.status_code, answer.headers["boltcheck-verdict"]) == (200, "fail")
    assert answer.content == boltcheck.dump_result(boltcheck.check(write("a.yaml", yaml.safe_dump(spec))))
    bad = flange(preload__min="67", prelaod=1)
    answer = post(http, bad)
    assert answer.status_code == 422
    assert [each["text"] for each in answer.json()["problems"]] == refused(
        boltcheck.check, write("a.yaml", yaml.safe_dump(bad))
    ).splitlines()


@pytest.mark.parametrize(
    ("accept", "start"),
    [
        ("application/pdf", b"%PDF"),
        ("text/html,*/*;q=0.8", b"<!DOCTYPE"),
        ("text/html;q=0.1,application/*", b'{"format"'),
        ("image/png", b'{"error"'),
    ],
)
def test_accept_chooses_the_format(accept, start, http):
    answer = post(http, FLANGE, headers={"Accept": accept})
    assert answer.content.startswith(start) and answer.status_code == (406 if "png" in accept else 200)


def test_two_hundred_mixed_requests_from_eight_clients(server, server_folder):
    def one_client(first):
        with client(server) as http:
            for number in range(first, 200, 8):
                table = f"range [ksi],cycles\n5,{1000 * (number + 1)}\n"
                if number % 5 == 3:
                    answer = post(http, with_table("h.csv"), {"h.csv": table + f"bad {number},1\n"})
                    assert answer.status_code == 422 and f"'bad {number}'" in answer.json()["problems"][0]["text"]
                elif number % 5 == 4:
                    answer = post(http, with_table("h.csv"))
                    assert answer.status_code == 422 and "was not sent" in answer.text
                else:
                    result = post(http, with_table("h.csv", id=f"F{number}"), {"h.csv": table}).json()
                    damage = 1000 * (number + 1) / subsea_life(5)
                    assert (result["spec"]["id"], result["verdict"]) == (
                        f"F{number}",
                        "pass" if damage <= 0.1 else "fail",
                    )
                    assert result["values"]["fatigue.damage"]["value"] == pytest.approx(damage)
                    assert result["audit"]["sha256"]["h.csv"] == hashlib.sha256(table.encode()).hexdigest()
        return len(range(first, 200, 8))

    with ThreadPoolExecutor(8) as clients:
        assert sum(clients.map(one_client, range(8))) == 200
    assert list(server_folder.iterdir()) == []


def test_a_spec_reaches_only_the_files_sent_with_it(http, write, server_folder):
    ours = write("h.csv", "range [ksi],cycles\n5,10\n").resolve()
    for name in (str(ours), f"../{ours.parent.name}/h.csv", str(ours.parent / "*.csv")):
        for spec in (with_table(name), with_table(name, "history"), flange(fatigue__curve={"file": name})):
            answer = post(http, spec)
            assert answer.status_code == 422 and ("was not sent" in answer.text or "no file matches" in answer.text)


def test_files_are_found_without_their_folders(http):
    for path, folder in (
        (SPECS / "subsea-flange.yaml", SPECS / "data"),
        (SPECS / "riser-year/flange.yaml", SPECS / "riser-year"),
    ):
        files = [("files", (each.name, each.read_bytes())) for each in folder.glob("*.csv")]
        assert (
            http.post("/v1/check", files=[("spec", (path.name, path.read_bytes())), *files]).json()["verdict"] == "pass"
        )


def test_requests_that_are_refused(http):
    body = b'--b\r\nContent-Disposition: form-data; name="spec"\r\n\r\n'
    multipart = {"Content-Type": "multipart/form-data; boundary=b"}
    assert post(http, FLANGE, {"big.csv": "1" * 2_100_000}).status_code == 413
    assert http.post("/v1/check", content=iter([body, b"1" * 2_100_000]), headers=multipart).status_code == 413
    assert post(http, flange(notes="1" * 1_100_000)).status_code == 413
    assert http.post("/v1/check", json=FLANGE).status_code == 422
    assert http.post("/v1/check", content=b"junk", headers=multipart).status_code == 422
    assert (
        http.post(
            "/v1/check", files={"spec": ("a.yaml", yaml.safe_dump(FLANGE)), "waivers": ("w.yaml", "x")}
        ).status_code
        == 422
    )
    assert post(http, FLANGE, params={"units": "cgs"}).status_code == 422


def test_too_many_files_are_413(http):
    assert post(http, FLANGE, {f"{number}.csv": "1" for number in range(1999)}).status_code == 200
    answer = post(http, FLANGE, {f"{number}.csv": "1" for number in range(2000)})
    assert answer.status_code == 413 and "more than 2,000 files" in answer.text


def test_rules_schema_health_and_openapi(http):
    assert http.get("/v1/health").json()["status"] == "ok"
    assert "stress.membrane" in [rule["id"] for rule in http.get("/v1/rules").json()["rules"]]
    assert http.get("/v1/rules/stress.membrane").json()["parameters"]["membrane_ratio"].startswith("0.83")
    assert http.get("/v1/schema").json() == json.loads((SPECS / "spec.schema.json").read_text())
    assert (
        "multipart/form-data"
        in http.get("/openapi.json").json()["paths"]["/v1/check"]["post"]["requestBody"]["content"]
    )


def test_the_token_and_the_servers_own_rules(start_server):
    token = "a-token-for-this-test"
    options = ("--jobs", 1, "--rules", EXAMPLES / "company-pack", "--waivers", EXAMPLES / "waivers.yaml")
    files = [
        ("spec", ("a.yaml", (SPECS / "subsea-flange.yaml").read_bytes())),
        ("files", ("waves.csv", (SPECS / "data/waves.csv").read_bytes())),
    ]
    with start_server(*options, token=token) as address, client(address) as http:
        assert [http.get(path).status_code for path in ("/", "/v1/health", "/v1/rules", "/v1/schema")] == [
            200,
            200,
            401,
            401,
        ]
        assert http.post("/v1/check", files=files, headers={"Authorization": "Bearer wrong"}).status_code == 401
        assert (
            http.post("/v1/check", files=files, headers={"Authorization": f"Bearer {token}"}).json()["verdict"]
            == "pass_with_waivers"
        )


def test_any_host_but_loopback_needs_a_token(write):
    # Only the decision is tested: nothing listens or connects here.
    assert [token_for(host, None) for host in ("127.0.0.1", "localhost", "::1")] == [None] * 3
    for host in ("0.0.0.0", "", "::", "plm.invalid"):
        assert "needs a bearer token" in refused(token_for, host, None)
    assert "too weak" in refused(token_for, "0.0.0.0", write("token", "short"))
    assert token_for("0.0.0.0", write("token", "long-enough-to-be-a-token\n")) == "long-enough-to-be-a-token"


def test_a_full_queue_and_the_time_limit(start_server):
    with start_server("--jobs", 1, "--queue", 0, "--time-limit", 2) as address, client(address) as http:
        assert post(http, FLANGE).status_code == 200
        with socket.create_connection(("127.0.0.1", httpx.URL(address).port)) as unfinished:
            unfinished.sendall(
                b"POST /v1/check HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\n"
                b"Content-Type: multipart/form-data; boundary=b\r\nContent-Length: 99\r\n\r\n"
            )
            assert b" 100 " in unfinished.recv(100)  # it now holds the only place
            busy = post(http, FLANGE)
            assert busy.status_code == 503 and busy.headers["retry-after"]
        eventually(http, 200)
        endless = flange(
            loads=[{"name": f"{n}", "history": {"file": "h.csv"}, "count": "1 total"} for n in range(2000)]
        )
        assert post(http, endless, {"h.csv": "axial [ksi]\n" + "75\n76\n" * 100_000}).status_code == 504
        assert post(http, FLANGE).status_code == 200
    assert list(Path().iterdir()) == []


def eventually(http, status):
    for _ in range(200):
        if (answer := post(http, FLANGE)).status_code == status:
            return answer
        time.sleep(0.05)
    pytest.fail(f"never {status}")
