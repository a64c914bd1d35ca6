"""What a checker should know about how a member's geometry was understood."""

from collections.abc import Iterator
from itertools import pairwise

from tekihan._frame.graph import SPANNING, UPRIGHT, Member, Owners, Piece, Spot
from tekihan._frame.joining import turn_at
from tekihan._frame.limits import Limits
from tekihan._frame.space import angle, crossing_angle
from tekihan._text import Text

_ENDS = (Text("始端", "start"), Text("終端", "end"))


def notes_on(member: Member, limits: Limits) -> Iterator[Text]:
    if member.junctions:
        ids = ", ".join(piece.line.id for piece in member.pieces)
        yield Text(
            f"モデルでは {len(member.pieces)} 本（id {ids}）に分かれていますが、間に支点がないため 1 本の部材として検定します。",
            f"The model has it in {len(member.pieces)} pieces (ids {ids}). Nothing supports it between them, so it is checked as one member.",
        )
    yield from _bends_and_hinges(member, limits)
    for index, end in enumerate(_ENDS):
        if member.condition(index) == "partial":
            yield Text(
                f"{end.ja}は半剛接合、一方向のみのピン、または判読できない条件です。ピンとは扱いません。",
                f"Its {end.en} is a spring, a pin about one axis only, or a condition that is not understood. It is not taken as pinned.",
            )
    if member.kind in SPANNING:
        yield from _on_a_span(member)


def doubts_on(member: Member, owners: Owners, limits: Limits) -> Iterator[Text]:
    """Where the geometry can be read in two ways, or looks like a slip."""
    for piece in member.pieces:
        for twin in piece.path[0].ends:
            if twin is not piece and twin.kind == piece.kind and set(twin.path) == set(piece.path):
                yield Text(
                    f"{twin.name} と同じ位置に重なっています。重複でないか確かめてください。",
                    f"It lies on top of {twin.name}. Check that it is not a duplicate.",
                )
    if member.kind not in SPANNING:
        return
    for end, spot in zip(_ENDS, member.ends, strict=True):
        if member.kind == "girder" and _goes_on_under_a_column(member, spot, limits) and not spot.grounded:
            yield Text(
                f"{end.ja}の柱は下階に続いていません（陸立ち柱）。ここを材端としましたが、実際のスパンは隣の大梁まで続きます。通して検定するには「部材長」と「補剛位置」を与えてください。",
                f"The column at its {end.en} stands on the girder and does not go on below. The member is ended there, but the span runs on into the next girder. Give length and braces to check them as one.",
            )
    if member.pieces[0].listed_as_cantilever and not member.cantilever:
        yield Text(
            "断面は片持ち（isCanti）ですが、両端に柱があるため片持ちとは扱いません。片持ちなら cantilever を与えてください。",
            "Its section says isCanti, but a column stands under each end, so it is not taken as a cantilever. Give cantilever if it is one.",
        )
    for end, _, piece in _running_on(member, limits):
        if piece.listed_as_cantilever:
            yield Text(
                f"{end.ja}は片持ち梁 {piece.name} の先端に取り付くだけです。ここを横に拘束された材端としましたが、拘束がなければ「部材長」と「補剛位置」を与えてください。",
                f"Only the tip of the cantilever {piece.name} carries its {end.en}. That is taken as an end held sideways. If it is not held, give length and braces.",
            )
    for position, spot, heading, _ in member.junctions:
        crossing = {
            other.id: None
            for piece in spot.pieces(member.kind)
            if (other := owners.get(piece)) and other is not member and not other.ends_at(spot)
            if crossing_angle(heading, piece.heading_from(spot)) >= limits.across
        }
        for name in crossing:
            yield Text(
                f"始端から {position:.0f} mm（節点 {spot.id}）で、柱のないまま {name} と交差します。どちらが支持する側か形状からは分からないため、支点とせず横補剛の候補としました。",
                f"It crosses {name} without a column, {position:.0f} mm from its start (node {spot.id}). Geometry does not say which carries which, so the point is taken as a possible brace, not a support.",
            )


def broken_span(member: Member, limits: Limits) -> Text | None:
    """Where the span evidently goes on in a piece that was not joined to it, its length is not to be trusted."""
    for end, spot, piece in _running_on(member, limits):
        name = piece.name
        if piece.listed_as_cantilever:
            continue
        if piece not in spot.ends:
            return Text(
                f"{end.ja}に支点がなく、すぐ先の {name} とも節点がつながっていないため、スパンを確定できません。モデルを修正するか、length を与えてください。",
                f"Nothing carries its {end.en}, and {name} goes on from nearby without sharing a node, so its span is not certain. Mend the model, or give length.",
            )
        if piece.kind != member.kind or not piece.steel:
            return Text(
                f"{end.ja}に支点がなく、種別または構造の異なる {name} がそのまま続くため、スパンを確定できません。モデルを修正するか、length を与えてください。",
                f"Nothing carries its {end.en}, and {name}, of another kind or material, goes straight on, so its span is not certain. Mend the model, or give length.",
            )
    return None


def _running_on(member: Member, limits: Limits) -> Iterator[tuple[Text, Spot, Piece]]:
    """The pieces in line with it, at each end that nothing else carries."""
    if member.kind not in SPANNING or member.cantilever:
        return
    carriers = (*UPRIGHT, *SPANNING) if member.kind == "beam" else ("column", "girder")
    for end, spot, own in zip(_ENDS, member.ends, (member.pieces[0], member.pieces[-1]), strict=True):
        if spot.on_footing or spot.has_below("column"):
            continue
        others = [piece for piece in (*spot.ends, *spot.passing, *spot.nearly_passing) if piece not in member.pieces]
        in_line = [
            piece
            for piece in others
            if piece.kind in SPANNING
            and crossing_angle(own.heading_from(spot), piece.heading_from(spot)) <= limits.straight
        ]
        if not any(piece.kind in carriers and piece not in in_line for piece in others):
            yield from ((end, spot, piece) for piece in in_line)


def _goes_on_under_a_column(girder: Member, spot: Spot, limits: Limits) -> bool:
    if not spot.has_above("column") or spot.has_below("column"):
        return False
    own = girder.pieces[0 if spot is girder.path[0] else -1]
    return any(turn_at(spot, own, piece) <= limits.straight for piece in spot.ends if piece.kind == "girder")


def _bends_and_hinges(member: Member, limits: Limits) -> Iterator[Text]:
    for (first, second), (position, spot, *_) in zip(pairwise(member.pieces), member.junctions, strict=True):
        bend = max(turn_at(spot, first, second), 180 - angle(first.heading_from(spot), second.heading_from(spot)))
        if bend > limits.straight:
            yield Text(
                f"始端から {position:.0f} mm で {bend:.0f}° 折れています。材軸に沿った長さの直線材として検定します。",
                f"It bends by {bend:.0f}° at {position:.0f} mm from its start, and is checked as a straight member of its length along the axis.",
            )
        if "pinned" in (first.condition_at(spot), second.condition_at(spot)):
            yield Text(
                f"始端から {position:.0f} mm に、部材の途中のピンがあります。",
                f"There is a pin within the member, {position:.0f} mm from its start.",
            )
    for node in (node for piece in member.pieces for node in piece.line.hinges):
        yield Text(
            f"計算データでは、部材の途中（節点 {node}）が剛接合ではありません。",
            f"In the calculation data it is not rigid at node {node}, within the member.",
        )
    if any(len(piece.path) > 2 for piece in member.pieces):
        yield Text(
            "中間節点を通る折れ線の部材です。材軸に沿った長さの直線材として検定します。",
            "It runs through via-nodes, and is checked as a straight member of its length along the axis.",
        )


def _on_a_span(member: Member) -> Iterator[Text]:
    for turn in {piece.line.rotation for piece in member.pieces}:
        if turn % 180:
            yield Text(
                f"断面が材軸まわりに {turn:g}° 回転しています。応力は断面の強軸・弱軸について与えてください。",
                f"Its section is turned by {turn:g}° about its axis. Give forces about the section's own strong and weak axes.",
            )
    for station in member.stations:
        if not station.miss and station.spot.has_below("column"):
            yield Text(
                f"始端から {station.position:.0f} mm で柱の上を通りますが、モデルでは分割されていないため全長で検定します。",
                f"It passes over a column {station.position:.0f} mm from its start. The model does not divide it there, so it is checked over its whole length.",
            )
    if not member.cantilever:
        for end, spot in zip(_ENDS, member.ends, strict=True):
            if not _may_be_carried(member, spot):
                yield Text(
                    f"{end.ja}を支える部材がモデルにありません。片持ちなら cantilever を、スパンが続くなら length を与えてください。",
                    f"Nothing in the model carries its {end.en}. Give cantilever if it is one, or length if the span goes on.",
                )


def _may_be_carried(member: Member, spot: Spot) -> bool:
    if spot.passing or spot.nearly_passing or spot.on_footing:
        return True
    others = [piece for piece in spot.ends if piece not in member.pieces]
    return any(piece.kind in (*UPRIGHT, "girder", member.kind) for piece in others)
