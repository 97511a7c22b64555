"""A report's HTML as the words that a reader sees."""

import html
import re

from boltcheck import render_html


def text_of(page):
    """Cells and lines are set apart by a space. Subscripts run on, as in σax."""
    spaced = re.sub(r"</(td|th|p|h\d|text)>|<br>|</span><span>", " ", page.rpartition("</style>")[2])
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", spaced)).split())


def page_one_of(result):
    return text_of(render_html(result).partition('<section class="contents">')[0])


def section_of(result, title):
    """One family of section 3, up to the next heading."""
    found = re.search(rf'<h3 id="family-\d+">3\.\d+ {title}</h3>(.*?)<h[23] ', render_html(result), re.DOTALL)
    return text_of(found[1])
