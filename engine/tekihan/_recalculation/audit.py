"""The designer's figures beside ours: which differ, and which of those share a cause."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from statistics import median
from typing import NamedTuple

from tekihan._facts.analysis import Difference
from tekihan._facts.load_cases import FORCES, LONG, SEISMIC
from tekihan._recalculation.asking import Rules, listed
from tekihan._recalculation.pairs import SNOW, STIFFNESS, STRENGTH, WEIGHT, WIND, Pair, Topic
from tekihan._recalculation.storeys import STOREY
from tekihan._text import Text, sentences

_ROUNDING = 0.01
_WHERE_TO_LOOK = {
    WEIGHT: Text("床荷重、外壁、積載荷重の拾いを確かめてください。", "Check the floor loads, walls and live loads."),
    LONG: Text("床荷重と、その負担範囲を確かめてください。", "Check the floor loads and the areas that they cover."),
    SEISMIC: Text("Co、Z、Rt、地震用重量を確かめてください。", "Check Co, Z, Rt and the seismic weights."),
    WIND: Text("基準風速、地表面粗度区分、見付面積を確かめてください。", "Check V0, the terrain and the exposed area."),
    SNOW: Text("垂直積雪量と、その割増しを確かめてください。", "Check the depth of snow and the factors on it."),
    STRENGTH: Text("材料強度、柱脚、崩壊形を確かめてください。", "Check the strengths, the bases and the mechanism."),
    STIFFNESS: Text(
        "荷重が合っていれば、剛域、スラブの剛性増大、柱脚の剛性を確かめてください。",
        "If the loads agree, check the rigid zones, the slab's stiffening and the bases.",
    ),
}


class Audit(NamedTuple):
    compared: int
    forces: int  # of those
    storeys: tuple[Difference, ...]  # all of theirs, whether they differ or not
    differences: tuple[Difference, ...]
    causes: tuple[Text, ...]


class _Cluster(NamedTuple):
    """Figures of one sort that are off by one factor."""

    scope: Text
    pairs: list[Pair]
    among: int

    @property
    def ratio(self) -> float:
        return median(pair.ratio for pair in self.pairs)

    @property
    def topic(self) -> Topic:
        return self.pairs[0].topic


def audit(pairs: Iterable[Pair], rules: Rules) -> Audit:
    groups: dict[tuple[str, Topic], list[Pair]] = defaultdict(list)
    for pair in pairs:
        groups[pair.subject.kind, pair.topic].append(pair)
    spread, differing, clusters = rules.constant("audit_alike"), list[Pair](), list[_Cluster]()
    for (kind, topic), group in groups.items():
        tolerance = rules.constant("audit_weight_tolerance" if topic.summed else "audit_tolerance")
        least = (
            rules.constant(topic.noise) if topic.noise else 0 if kind == STOREY else _noise(groups, kind, topic, rules)
        )
        weighty = [pair for pair in group if pair.ours > 0 and max(pair.ours, pair.theirs) * tolerance > least]
        off = [p for p in group if abs(p.theirs - p.ours) > max(tolerance * p.ours, least, _ROUNDING)]
        differing += off
        weighty = list({pair.subject.id: pair for pair in (*weighty, *off) if pair.ours > 0}.values())
        clusters += _clusters(rules.edition.vocabulary.kinds[kind].label, weighty, off, spread, rules)
    causes = [cause for cause in _joined(clusters, spread) if sum(len(each.pairs) for each in cause) > 1]
    causes.sort(key=lambda cause: (not cause[0].pairs[0].flatters, -sum(len(each.pairs) for each in cause)))
    cause_of = {id(pair): n for n, cause in enumerate(causes) for cluster in cause for pair in cluster.pairs}
    return Audit(
        sum(map(len, groups.values())),
        sum(pair.fact == FORCES for group in groups.values() for pair in group),
        tuple(_difference(pair, None) for (kind, _), group in groups.items() if kind == STOREY for pair in group),
        tuple(_difference(pair, cause_of.get(id(pair))) for pair in sorted(differing, key=_gravity)),
        tuple(map(_described, causes)),
    )


def _noise(groups: dict[tuple[str, Topic], list[Pair]], kind: str, topic: Topic, rules: Rules) -> float:
    """In a member that hardly works, any ratio is noise."""
    alike = (group for (other, of), group in groups.items() if (other, of.unit, of.load) == (kind, *topic[1:3]))
    return rules.constant("audit_least_share") * max(pair.ours for group in alike for pair in group)


def _gravity(pair: Pair) -> tuple[bool, bool, float]:
    """Those on the unsafe side first, and among them a storey's, which bears on all its members."""
    return not pair.flatters, pair.subject.kind != STOREY, min(pair.ratio, 1 / pair.ratio) if pair.ratio else 0


def _difference(pair: Pair, cause: int | None) -> Difference:
    origin, (what, unit, *_) = pair.subject.origin_of(pair.fact), pair.topic
    place = Text(f"{origin.file} {origin.place.ja}".strip(), f"{origin.file} {origin.place.en}".strip())
    return Difference(pair.subject.id, what, pair.theirs, pair.ours, unit, place, cause, pair.flatters, pair.fact)


def _clusters(kind: Text, weighty: list[Pair], off: list[Pair], spread: float, rules: Rules) -> Iterator[_Cluster]:
    unexplained, most = {pair.subject.id for pair in off}, rules.constant("audit_most")
    for scope, members in _scopes(kind, weighty):
        own = [pair for pair in members if pair.subject.id in unexplained]
        usual = median(pair.ratio for pair in own) if own else 0
        alike = [pair for pair in own if _are_alike(pair.ratio, usual, spread)]
        if len(alike) >= max(most * len(members), 1 if members is weighty else 2):
            unexplained -= {pair.subject.id for pair in alike}
            yield _Cluster(scope, alike, len(members))


def _scopes(kind: Text, pairs: list[Pair]) -> Iterator[tuple[Text, list[Pair]]]:
    """The widest first: all of a kind, then those of a storey, then those of a mark."""
    yield Text(kind.ja, f"{kind.en.lower()}s"), pairs
    for fact in ("storey", "mark"):
        by_value: dict[str, list[Pair]] = defaultdict(list)
        for pair in pairs:
            by_value[pair.subject.facts.get(fact, "")].append(pair)
        for value, members in by_value.items():
            if value:
                yield Text(f"{value} の{kind.ja}", f"{kind.en.lower()}s of {value}"), members


def _are_alike(ratio: float, usual: float, spread: float) -> bool:
    return abs(ratio - usual) <= spread * usual and (ratio > 1) == (usual > 1)


def _joined(clusters: list[_Cluster], spread: float) -> list[list[_Cluster]]:
    """One slip in a load shows in all that follows from it. Each cause starts with what is nearest that load."""
    causes: list[list[_Cluster]] = []
    for cluster in sorted(clusters, key=lambda each: (each.topic.load != WEIGHT, not each.topic.summed)):
        for cause in causes:
            root, load = cause[0].topic.load, cluster.topic.load
            follows = root == load or (root == WEIGHT and load in (LONG, SEISMIC))
            if follows and _are_alike(cluster.ratio, cause[0].ratio, spread):
                cause.append(cluster)
                break
        else:
            causes.append([cluster])
    return causes


def _described(cause: list[_Cluster]) -> Text:
    share = f"{median(pair.ratio for cluster in cause for pair in cluster.pairs) * 100:.0f} %"
    parts = listed([_counted(cluster) for cluster in cause], 4)
    only_motion = all(cluster.topic.unit == "mm" for cluster in cause)
    return sentences(
        Text(
            f"設計者の値が、そろって再計算の約 {share} です。{parts.ja}。",
            f"The designer's figures are all about {share} of ours: {parts.en}.",
        ),
        _WHERE_TO_LOOK[STIFFNESS if only_motion else cause[0].topic.load],
    )


def _counted(cluster: _Cluster) -> Text:
    what, scope, count = cluster.topic.what, cluster.scope, len(cluster.pairs)
    return Text(
        f"{scope.ja}の{what.ja} {count}/{cluster.among} 件".removeprefix("層の"),
        f"{what.en[0].lower()}{what.en[1:]} ({count} of {cluster.among} {scope.en})",
    )
