"""The page of spec fields, from the inputs that the packs declare."""

from boltcheck.describe import one_line, schema, typed_value
from boltcheck.engine.definitions import Parameter
from boltcheck.library import library_of


def table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(one_line(str(c)).replace("|", "\\|") for c in line) + " |" for line in lines)


def takes(node):
    """What a node of the JSON Schema accepts, in words."""
    if "$ref" in node:
        name = node["$ref"].rpartition("/")[2]
        return f"[{name}](#{name.lower()})"
    if "anyOf" in node:
        return " or ".join(dict.fromkeys(filter(None, map(takes, node["anyOf"]))))
    choices = node.get("enum") or node.get("examples") or ([node["const"]] if "const" in node else None)
    if choices:
        lead = "such as " if "examples" in node or len(choices) > 12 else ""
        return lead + ", ".join(f"`{choice}`" for choice in choices[: 3 if len(choices) > 12 else None])
    kind = node.get("type", "")
    if kind == "array":
        return f"a list of {takes(node['items'])}" if node.get("items") else "a list"
    if isinstance(kind, list):
        kind = "string" if "maxLength" in node else kind[0]
    words = {"string": "text", "boolean": "true or false", "object": "a mapping", "null": "", "": ""}
    return words.get(kind, "a number")


def written_as(declared, node):
    entry = declared.entry
    if entry.item:
        return "a list"
    if declared.field_type.dimensions.keys() == {""} and entry.type != ["friction"]:
        return " or ".join(name.replace("_", " ") for name in entry.type)
    return takes(node)


def usual(declared):
    if len({each.key for each in declared.usual}) > 3:
        return "see [State](#state)"
    return "; ".join(f"{each.key.replace('_', ' ')} {each.typed}".strip() for each in declared.usual)


def default(declared, book):
    source = book.definitions.get(declared.default_from)
    if isinstance(source, Parameter):
        return f" The default is {typed_value(source)}."
    return f" The default is `{declared.entry.default}`." if declared.entry.default else ""


def schema_node(definitions, model, path):
    """The node of a field, found by following its path from a kind's model."""
    node = definitions[model]
    for key in path:
        while "properties" not in node:
            node = node.get("items") or (node["anyOf"][0] if "anyOf" in node else definitions[node["$ref"][8:]])
        node = node["properties"][key]
    return node


def kind_fields(book, model, definitions):
    rows = {}
    for declared in filter(lambda each: each.is_field, book.inputs()):
        above = book.lists[declared.item].path if declared.item else ()
        node = schema_node(definitions, model, (*above, *declared.path))
        field = ".".join(declared.path)
        name = f"{'.'.join(above)}[].{field}" if above else field
        rows[(*above, *declared.path)] = [
            f"**`{name}`**" if declared.entry.required else f"`{name}`",
            written_as(declared, node),
            usual(declared),
            (declared.entry.description or "") + default(declared, book),
        ]
    order = list(definitions[model]["properties"])
    paths = sorted(rows, key=lambda path: order.index(path[0]))
    return table(["Field", "Takes", "Usual range", "Meaning"], [rows[path] for path in paths])


def shared_form(name, definition, usual_ranges):
    model = definition.get("anyOf", [definition])[-1]
    rows = [
        [
            f"**`{field}`**" if field in model.get("required", ()) else f"`{field}`",
            takes(node),
            "; ".join(each.typed for each in usual_ranges if each.key == field),
            node.get("description", ""),
        ]
        for field, node in model["properties"].items()
    ]
    header = ["Field", "Takes", "Usual range", "Meaning"]
    if not any(row[2] for row in rows):
        header, *rows = ([*row[:2], row[3]] for row in (header, *rows))
    return f"## {name}\n\n{table(header, rows)}"


def fields():
    yield "# Spec fields"
    yield (
        "Each kind of spec has its own table. A **bold** field is required wherever its section is given. A rule that "
        "needs a field which you have left out is `incomplete`. A number outside its usual range is accepted, but the "
        "rule `inputs.plausible` asks for review, since a wrong unit is the likeliest cause."
    )
    library = library_of()
    definitions = schema(library)["$defs"]
    text, state_ranges = "", ()
    for book in library.books():
        rows = kind_fields(book, library.spec_model(book.kind).model.__name__, definitions)
        state_ranges = state_ranges or next((i.usual for i in book.inputs() if i.entry.type == ["load_state"]), ())
        text += rows
        yield f"## `kind: {book.kind}`\n\n{book.kind_entry.title}.\n\n{rows}"
    written = []
    while waiting := [name for name in definitions if f"[{name}](" in text and name not in written]:
        for name in waiting:
            form = shared_form(name, definitions[name], state_ranges if name == "State" else ())
            written.append(name)
            text += form
            yield form
