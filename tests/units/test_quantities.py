import pytest

from boltcheck import units
from boltcheck.readers.fields import Count, parse_count

from support import KSI, LBF


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("84ksi", 84 * KSI),
        ("84 KSI", 84 * KSI),
        ("500 N/mm²", 500),
        ("500 n/mm2", 500),
        ("500 Mpa", 500),
        ("345 bar", 34.5),
        ("1 1/2 in", 38.1),
        ('1-1/2"', 38.1),
        ("1½ in", 38.1),
        ("0,5 mm", 0.5),
        ("0,125 in", 3.175),
        ("1.250 in", 31.75),
        (".5 m", 500),
        ("1 000 N", 1000),
        ("1\u202f000,5 N", 1000.5),
        ("1'000 N", 1000),
        ("1,250,000 N", 1250000),
        ("1.250,5 N", 1250.5),
        ("1,250.5 N", 1250.5),
        ("2e6 N", 2e6),
        ("2,5E+3 N", 2500),
        ("2×10⁶ N", 2e6),
        ("1.5D3 N", 1500),
        ("−4 kN", -4000),
        ("100 ft-lbs", 100 * 304.8 * LBF),
        ("100 lbf.ft", 100 * 304.8 * LBF),
        ("4 Nm", 4000),
        ("4 kN·m", 4e6),
        ("4 kip*ft", 4000 * 304.8 * LBF),
        ("70 ksi*in^0.5", 70 * KSI * 25.4**0.5),
        ("70 ksi√in", 70 * KSI * 25.4**0.5),
        ("1 MPa sqrt(m)", 1000**0.5),
        ("1 MPa m^1/2", 1000**0.5),
        ("67 %", 0.67),
        ("67% SMYS", 0.67),
        ("18 °F", 10),
        ("10 degC", 10),
        ("12e-6 1/K", 12e-6),
        ("6 months", 0.5),
    ],
)
def test_quantities_are_read_as_people_type_them(text, expected):
    assert units.parse_quantity(text).value == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("1,250 kN", "1250 and 1.25"),
        ("84", "no unit"),
        ("84 mm", "is a length"),
        ("nan kN", "not a number"),
        ("inf kN", "not a number"),
        ("1e999 N", "out of all range"),
        ("12,34,56 N", "grouped"),
        ("1 00 N", "not a known unit"),
        ("1/0 kN", "fraction"),
        ("80-84 kN", "not a known unit"),
        ("5 ton", "short, long or metric"),
        ("12000 mNm", "milli, not mega"),
        ("5 mN", "write MN"),
        ("600 mPa", "write MPa"),
        ("1.2.3 N", "grouped"),
        ("5 kN^99", "not a known unit"),
    ],
)
def test_doubtful_quantities_are_refused(text, said):
    with pytest.raises(ValueError, match=said):
        units.parse_quantity(text, units.FORCE)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("12 / yr", Count(12, True)),
        ("12 cycles per year", Count(12, True)),
        ("1/month", Count(12, True)),
        ("2 /day", Count(730.5, True)),
        ("240 total", Count(240, False)),
        ("1e5 Total", Count(1e5, False)),
        ("10^6 in total", Count(1e6, False)),
        ("1 000 total", Count(1000, False)),
    ],
)
def test_counts(text, expected):
    count = parse_count(text)
    assert (count.number, count.per_year) == (pytest.approx(expected.number), expected.per_year)


@pytest.mark.parametrize("text", ["12", "0 total", "-1 / yr", "100.000 / yr", "100,000 total", "12 yr", "3 Hz"])
def test_doubtful_counts_are_refused(text):
    with pytest.raises(ValueError, match=r"total|zero|two readings"):
        parse_count(text)


def test_display():
    assert units.format_quantity(84 * KSI, "MPa", "us") == "84 ksi"
    assert units.format_quantity(1.098843, "MPa·m^0.5", "us") == "1 ksi√in"
    assert [units.format_number(x) for x in (0.000012346, 999.96, 123456.7, 2.3e7)] == [
        "1.235e-5",
        "1000",
        "123457",
        "2.3e7",
    ]
