"""Writing rule files. Every scalar stays the text that was typed, so `0.50` is never made `0.5`."""

from typing import Any

import yaml

from checker.document.nodes import Mapping, Node, Sequence

_TEXT = "tag:yaml.org,2002:str"

Tree = dict[str, Any]  # of lists, mappings and strings; None stands for `null`


class Quoted(str):
    """Text that must not be read as a number or a truth."""


def tree_of(node: Node) -> Any:
    if isinstance(node, Mapping):
        return {key: tree_of(value) for key, value in node.entries.items()}
    if isinstance(node, Sequence):
        return [tree_of(item) for item in node.items]
    if node.is_null:
        return None
    return Quoted(node.text.strip()) if node.quoted else node.text


def yaml_text(tree: Tree, *, flow: bool = True) -> str:
    """With `flow`, a short list or mapping stands on one line."""
    text: str = yaml.serialize(_node(tree, flow), Dumper=_Writer, allow_unicode=True, width=98)
    return text


class _Writer(yaml.SafeDumper):
    yaml_implicit_resolvers: dict[Any, Any] = {}  # noqa: RUF012

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def _node(thing: Any, flow: bool) -> yaml.Node:
    if isinstance(thing, dict):
        pairs = [(_node(key, flow), _node(value, flow)) for key, value in thing.items()]
        return yaml.MappingNode(
            "tag:yaml.org,2002:map", pairs, flow_style=flow and _is_short(thing)
        )
    if isinstance(thing, list):
        items = [_node(item, flow) for item in thing]
        return yaml.SequenceNode(
            "tag:yaml.org,2002:seq", items, flow_style=flow and _is_short(thing)
        )
    if thing is None:
        return yaml.ScalarNode(_TEXT, "null")
    is_quoted = isinstance(thing, Quoted) or thing in ("", "~", "null", "<<")
    return yaml.ScalarNode(_TEXT, str(thing), style='"' if is_quoted else None)


def _is_short(collection: Any) -> bool:
    members = collection.values() if isinstance(collection, dict) else collection
    return all(isinstance(one, str) for one in members) and len(str(collection)) < 80
