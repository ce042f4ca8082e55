"""The dependency graph of an edition's rules."""

from collections.abc import Iterable, Mapping

import networkx as nx

from nachweis import limits
from nachweis.errors import Faults
from nachweis.rulebook.rule import Rule


def dependency_graph(rules: Mapping[str, Rule]) -> "nx.DiGraph[str]":
    """An edge leads from each rule to each rule that it reads."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(rules)
    for name, rule in rules.items():
        graph.add_edges_from((name, used) for used in rule.own_names() if used in rules)
    return graph


def reach_of(rules: Mapping[str, Rule], faults: Faults) -> dict[str, frozenset[str]]:
    """For each rule, its name and all that it may read. Cycles and long chains are faults."""
    graph = dependency_graph(rules)
    try:
        order = list(nx.topological_sort(graph))
    except nx.NetworkXUnfeasible:
        _report_cycles(graph, rules, faults)
        return {}
    reach: dict[str, frozenset[str]] = {}
    depth: dict[str, int] = {}
    for name in reversed(order):
        depth[name] = 1 + max((depth[used] for used in graph[name]), default=0)
        if depth[name] > limits.RULE_CHAIN:
            message = f"The chain of rules below this one passes the limit of {limits.RULE_CHAIN}."
            faults.add(message, rules[name].place, name)
            return {}
        reach[name] = frozenset([name]).union(*(reach[used] for used in graph[name]))
    return reach


def outside_reach(
    rules: Mapping[str, Rule], reach: Mapping[str, frozenset[str]]
) -> dict[str, frozenset[str]]:
    """As `reach`, less the names that a rule rebinds itself: from outside they cannot change it."""
    outside: dict[str, frozenset[str]] = {}

    def below(names: Iterable[str]) -> frozenset[str]:
        return frozenset().union(*(outside[name] for name in names if name in rules))

    for name in sorted(reach, key=lambda name: len(reach[name])):
        rule, reuse = rules[name], rules[name].reuse
        found = below(rule.own_names())
        if reuse and not reuse.document:
            items = rules.get(reuse.over or "")
            hidden = {*reuse.bindings, *(items.item_names if items else ())}
            outer = list(rule.outer_expressions())
            if reuse.solve:
                hidden.add(reuse.solve.unknown)
                outer += [reuse.solve.lower, reuse.solve.upper]
            found = found - hidden | below(used for part in outer for used in part.names)
        if rule.beam:
            found = below(rule.beam.names()) | below(rule.provided.names if rule.provided else ())
        if rule.label:
            is_common = rule.across and not rule.across.worst
            found = found - {rule.label} if is_common else found | {rule.label}
        outside[name] = found | {name}
    return outside


def cited_reach(rule: Rule, cited: Mapping[str, Rule]) -> set[str]:
    """The rules of a cited document that may run for this rule, which passes others in itself."""
    bound = rule.reuse.bindings if rule.reuse else {}
    pending, seen = [name for part in rule.inner_expressions() for name in part.names], set[str]()
    for name in pending:
        if name in cited and name not in seen and name not in bound:
            seen.add(name)
            pending += cited[name].own_names()
    return seen


def reads_outside_lists(rules: Mapping[str, Rule], names: Iterable[str], field: str) -> bool:
    """Whether the names depend on a field other than within a rule over a list that gives it."""
    pending, seen = list(names), set()
    for name in pending:
        if name in rules and name not in seen:
            seen.add(name)
            rule = rules[name]
            items = rules.get(rule.over or "")
            if items and field in items.item_names:
                pending += [used for outer in rule.outer_expressions() for used in outer.names]
            else:
                pending += [used for used in rule.own_names() if used != rule.label]
    return field in seen


def _report_cycles(graph: "nx.DiGraph[str]", rules: Mapping[str, Rule], faults: Faults) -> None:
    for group in nx.strongly_connected_components(graph):
        first = min(group)
        if len(group) > 1 or graph.has_edge(first, first):
            path = [edge[0] for edge in nx.find_cycle(graph.subgraph(group), first)]
            faults.add(f"Cycle: {' -> '.join([*path, path[0]])}.", rules[path[0]].place, path[0])
