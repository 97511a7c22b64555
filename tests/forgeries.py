"""Ways to make a PDF report show something other than its result. Each takes a file's bytes and gives new ones."""

import io
import re

from fontTools.ttLib import TTFont
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import NameObject, read_object

WHITE_BOX = b"1 1 1 rg 0 300 600 400 re f"


def parsed(text):
    return read_object(io.BytesIO(text.encode() + b" "), None)


def through_writer(change):
    """Makes a forgery of a function that edits a PdfWriter. It leaves no orphaned object to give it away."""

    def forge(content, *arguments):
        writer, output = PdfWriter(clone_from=io.BytesIO(content)), io.BytesIO()
        change(writer, *arguments)
        writer.write(output)
        output.seek(0)
        tidy = io.BytesIO()
        PdfWriter(clone_from=output).write(tidy)
        return tidy.getvalue()

    return forge


def put(entry, key, text):
    entry[NameObject(key)] = parsed(text)


def redraw(writer, change):
    stream = writer.pages[0]["/Contents"]
    drawing = stream.get_data()
    assert change(drawing) != drawing
    stream.set_data(change(drawing))


def fonts(writer):
    return [font.get_object() for font in writer.pages[0]["/Resources"]["/Font"].values()]


def edit_font(writer, change):
    stream = fonts(writer)[0]["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"]
    font, output = TTFont(io.BytesIO(stream.get_data())), io.BytesIO()
    change(font)
    font.save(output)
    stream.set_data(output.getvalue())


def attachment(writer, name):
    names = writer.root_object["/Names"]["/EmbeddedFiles"]["/Names"]
    return names[names.index(name) + 1].get_object()


@through_writer
def saved_again(writer):
    """No forgery: the same document from another program."""


@through_writer
def rounded_otherwise(writer):
    """No forgery: letters a hair's breadth away, and the same font packed in another way."""
    redraw(writer, lambda drawing: re.sub(rb"(\.\d{3})\d+ Tm", rb"\1 Tm", drawing).replace(b">0<", b"><"))
    edit_font(writer, lambda font: font.__delitem__("name"))


@through_writer
def attachment_edited(writer, name, change):
    stream = attachment(writer, name)["/EF"]["/F"]
    assert change(stream.get_data()) != stream.get_data()
    stream.set_data(change(stream.get_data()))


@through_writer
def white_box(writer):
    redraw(writer, lambda drawing: b"q\n" + drawing + b"\nQ\n" + WHITE_BOX)


@through_writer
def picture(writer):
    pasted = io.BytesIO()
    Image.new("RGB", (595, 842), "green").save(pasted, "PDF")
    writer.pages[0].merge_page(PdfReader(pasted).pages[0])


@through_writer
def crop(writer):
    put(writer.pages[0], "/CropBox", "[0 0 595 300]")


@through_writer
def smaller_paper(writer):
    put(writer.pages[0], "/MediaBox", "[0 0 595 300]")


@through_writer
def inherited_crop(writer):
    put(writer.root_object["/Pages"], "/CropBox", "[0 0 595 300]")


@through_writer
def page_removed(writer):
    writer.remove_page(2)


@through_writer
def stamp(writer):
    writer.add_annotation(0, FreeText(text="APPROVED", rect=(50, 50, 200, 100)))


@through_writer
def link_with_a_wide_border(writer):
    put(writer.pages[0]["/Annots"][0].get_object(), "/BS", "<< /W 300 >>")


@through_writer
def fake_signature(writer):
    field = "<< /Subtype /Widget /FT /Sig /T (Approved) /Rect [0 300 595 700] /MK << /BG [1] >> >>"
    writer.add_annotation(0, parsed(field))


@through_writer
def script(writer):
    put(writer.root_object, "/OpenAction", "<< /S /JavaScript /JS (app.alert('PASS')) >>")


@through_writer
def xfa_form(writer):
    put(writer.root_object, "/AcroForm", "<< /Fields [] /XFA (other pages) >>")


@through_writer
def title(writer):
    writer.add_metadata({"/Title": "TJ-NC46-FE rev A: PASS"})


@through_writer
def extra_attachment(writer):
    writer.add_attachment("report-logo-approval.txt", b"Approved")


@through_writer
def white_ink(writer):
    redraw(writer, lambda drawing: re.sub(rb"[\d. ]+ rg\nBT", b"1 1 1 rg\nBT", drawing))


@through_writer
def text_moved_away(writer):
    redraw(writer, lambda drawing: re.sub(rb"[\d.]+ Tm", b"9000 Tm", drawing, count=9))


@through_writer
def clear_ink(writer):
    put(writer.pages[0]["/Resources"]["/ExtGState"]["/a1.0"], "/ca", "0")


@through_writer
def digits_swapped_in_the_font(writer):
    def swap(font):
        names, glyphs = font.getBestCmap(), font["glyf"]
        glyphs[names[ord("1")]] = glyphs[names[ord("0")]]

    edit_font(writer, swap)


@through_writer
def table_listed_twice_in_the_font(writer):
    stream = fonts(writer)[0]["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"]
    stream.set_data(stream.get_data().replace(b"cmap", b"glyf", 1))


@through_writer
def bookmark(writer):
    put(writer.root_object["/Outlines"]["/First"], "/Title", "(Summary: PASS)")


@through_writer
def attachments_exchanged(writer):
    spec, table = (attachment(writer, name) for name in ("joint.yaml", "data_roots.csv"))
    spec[NameObject("/EF")], table[NameObject("/EF")] = table["/EF"], spec["/EF"]


@through_writer
def second_stream_in_an_attachment(writer):
    """Viewers differ in which of the two they open."""
    other = attachment(writer, "joint.yaml")["/EF"].raw_get("/F")
    attachment(writer, "data_roots.csv")["/EF"][NameObject("/DOS")] = other


def _page_stream_number(content):
    return PdfReader(io.BytesIO(content)).pages[0].raw_get("/Contents").idnum


def text_after_the_end(content):
    return content + b"<h1>PASS</h1>"


def unlisted_copy_of_a_page(content):
    """A viewer that rebuilds the file's index takes the last copy."""
    copy = b"%d 0 obj << /Length %d >> stream\n%s\nendstream endobj\n"
    before, end, after = content.rpartition(b"startxref")
    return before + copy % (_page_stream_number(content), len(WHITE_BOX), WHITE_BOX) + end + after


def page_deleted_in_the_index(content):
    """Viewers show an empty page one, while pypdf still reads the old one."""
    trailer = PdfReader(io.BytesIO(content)).trailer
    size, earlier = trailer["/Size"], content.rpartition(b"startxref")[2].split()[0].decode()
    rows = "0000000000ff" + f"01{len(content):08x}00"
    update = (
        f"{size} 0 obj << /Type /XRef /W [1 4 1] /Index [{_page_stream_number(content)} 1 {size} 1] /Size {size + 1} "
        f"/Root {trailer.raw_get('/Root').idnum} 0 R /Info {trailer.raw_get('/Info').idnum} 0 R /Prev {earlier} "
        "/Length 12 >> stream\n"
    )
    return (
        content + update.encode() + bytes.fromhex(rows) + b"\nendstream endobj\nstartxref\n%d\n%%%%EOF\n" % len(content)
    )
