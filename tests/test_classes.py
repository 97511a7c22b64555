"""The quick dataclasses behave as the standard ones do."""

import dataclasses
import pickle

import pytest

from boltcheck.classes import immutable, mutable


@immutable
class Size:
    diameter: float
    remark: str = dataclasses.field(default="", compare=False, repr=False)


@immutable
class Depth:
    diameter: float


@mutable(slots=True)
class Tally:
    counts: list[int]


def test_they_compare_by_their_class_and_fields():
    assert Size(2.0, "a") == Size(2.0, "b") != Size(3.0)
    assert Size(2.0) != Depth(2.0)
    assert Tally([1]) == Tally([1]) != Tally([2])


def test_only_an_immutable_one_has_a_hash():
    assert {Size(2.0, "a"), Size(2.0, "b"), Depth(2.0)} == {Size(2.0), Depth(2.0)}
    with pytest.raises(TypeError, match="unhashable"):
        hash(Tally([]))


def test_they_print_copy_and_pickle():
    assert (repr(Size(2.0, "a")), repr(Tally([1]))) == ("Size(diameter=2.0)", "Tally(counts=[1])")
    assert dataclasses.asdict(dataclasses.replace(Size(2.0, "a"), diameter=3.0)) == {"diameter": 3.0, "remark": "a"}
    assert pickle.loads(pickle.dumps(Tally([1]))) == Tally([1])
