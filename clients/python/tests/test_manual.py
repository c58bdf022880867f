"""The examples of the manual's page and of the package's own help."""

import doctest
import re
from pathlib import Path

import altsym


def test_the_examples_show_what_happens(tmp_path, monkeypatch):
    page = (Path(__file__).parents[3] / "docs/python.md").read_text(encoding="utf-8")
    text = "\n".join([altsym.__doc__, *re.findall(r"```pycon\n(.*?)```", page, re.DOTALL)])
    monkeypatch.chdir(tmp_path)
    examples = doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert failed == 0 and attempted > 10
