"""One survey, saved in the ways that people save them."""

import io
import zipfile

import numpy as np
import openpyxl
import pytest

from handbook import InputError, cases
from handbook.reading.surveys import parse_survey, read_survey

TURN = np.radians(np.linspace(-70, 70, 11))
X, Y = (5 * np.sin(TURN)).round(3), (5 * np.cos(TURN)).round(3)
BACK_X, BACK_Y = (5.6 * np.sin(TURN)).round(3), (5.6 * np.cos(TURN)).round(3)


def table(header, *columns, separator=","):
    return (
        "\n".join([header, *(separator.join(map(str, row)) for row in zip(*columns, strict=True))])
        + "\n"
    )


CLEAN = table("x,y,thickness", X, Y, [0.6] * 11)
FRENCH = table(
    "N°;ABSCISSE (m);Côte en m;Épaisseur [cm]", range(11), X, Y, [60] * 11, separator=";"
).replace(".", ",")


def workbook():
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes only"])
    sheet = book.create_sheet()
    for row in (["Pont"], [], [None, "X (mm)", "Z (mm)", "e (m)"]):
        sheet.append(row)
    for x, y in zip(X.tolist(), Y.tolist(), strict=True):
        sheet.append([None, 1000 * x, 1000 * y, "0,6"])
    book.save(file)
    return file.getvalue()


MESSY = {
    "semicolons and decimal commas": FRENCH.encode(),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "Windows-1252": FRENCH.replace("\n", "\r\n").encode("cp1252"),
    "UTF-16": FRENCH.replace(";", "\t").encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-le"),
    "title and blank rows": (
        "Survey, 1912; x and y of the arch in metres\n\n" + CLEAN.replace("\n", "\n,,\n\n")
    ).encode(),
    "comment": (CLEAN + "# upstream face\n").encode(),
    "spaces": table("X  Y  T", X, Y, [0.6] * 11, separator="  ").encode(),
    "right to left": table("Thickness_mm,Height,Distance", [600] * 11, Y[::-1], X[::-1]).encode(),
    "quoted commas": table(
        "x,y,t", *([f'"{v}"'.replace(".", ",") for v in c] for c in (X, Y, [0.6] * 11))
    ).encode(),
    "units in cells": table("x,y,thickness", X, Y, ["60 cm"] * 11).encode(),
    "one thickness": table("x,y,thickness", X, Y, [0.6] + [""] * 10).encode(),
    "spreadsheet": workbook(),
    "a row of units": CLEAN.replace("thickness\n", "thickness\nm,m,cm\n")
    .replace(",0.6\n", ",60\n")
    .encode(),
    "N for the number": table("N,x,z,E", range(1, 12), X, Y, [0.6] * 11).encode(),
}


def ring(content):
    return parse_survey(content).arch(unit_weight=2e4).extrados


@pytest.mark.parametrize("form", MESSY)
def test_a_messy_file_gives_the_clean_result(form):
    assert ring(MESSY[form]) == pytest.approx(ring(CLEAN.encode()), abs=1e-9)


@pytest.mark.parametrize(
    "text",
    [
        table("x intrados,y intrados,x extrados,y extrados", X, Y, BACK_X, BACK_Y),
        table("xi,yi,xe,ye", X, Y, BACK_X, BACK_Y),
        table("x,Intrados,Extrados", X, Y, np.sqrt(5.6**2 - X**2).round(3)),
        table("face,x,y", ["Intrados"] * 11 + ["EXT"] * 11, [*X, *BACK_X], [*Y, *BACK_Y]),
    ],
)
def test_an_extrados_gives_the_same_ring_as_a_thickness(text):
    assert ring(text.encode()) == pytest.approx(ring(CLEAN.encode()), abs=1e-3)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace("-4.698", "#REF!"), "line 2: 'x' reads '#REF!'"),
        (CLEAN.replace("5.0,", "nan,"), "line 7: 'y' reads 'nan'"),
        (CLEAN.replace("5.0,", ","), "line 7: 'y' is empty"),
        (CLEAN.replace("5.0,0.6", "5.0,-0.6"), "line 7: expected a thickness above zero"),
        (CLEAN.replace(".", ","), "line 2: more cells"),
        (CLEAN.replace("thickness", "thicknes"), "line 1: .* Did you mean 'thickness'"),
        (CLEAN.replace("y,thickness", "level,z"), "'z' and 'level' are both the level"),
        (CLEAN + "1.5,0.2,\n", r"line 13: the point \(1.5, 0.2\) does not follow"),
        (table("x,y", [*X, *(1.05 * X)], [*Y, *(1.05 * Y)]), "intrados.* extrados"),
        (table("x,y", [*X, *(X + 11)], [*Y, *Y]), "does not follow"),
        (table("E,N,Z", [*X, 1], [0] * 11 + [30], [*Y, 2]), "line 13: .* 30 m from the vertical"),
        (table("E,N,Z", [*X, *X], [0] * 11 + [6] * 11, [*Y, *Y]), "any other face"),
        (CLEAN.replace("x,", "x (cm),"), "only one of x and y has a unit"),
        (CLEAN.replace("x,y", "x (kN),y (kN)"), "line 2: .* expected a length"),
        (
            table(
                "x (mm);y (mm)", *([f"{1000 * v:,.0f}" for v in c] for c in (X, Y)), separator=";"
            ),
            "decimal or thousands",
        ),
        (table("x,y", X * 1000, Y * 1000), "unit such as"),
        (table("x,y", X, -Y), "y upward"),
        (table("face,x,y", ["top"] * 11, X, Y), "line 2: face = 'top'"),
        (CLEAN.partition("\n")[2], "no header"),
        ("x,y\n1,2\n", "at least 5"),
        ("", "no header"),
        ("PK\3\4 broken", "cannot be read as a spreadsheet"),
        ("\x89PNG\0\0", "not text"),
        ("x,y\n" + "1,2\n" * 100_001, "at most 100,000 rows"),
    ],
    ids=lambda value: value[:25],
)
def test_a_faulty_file_is_refused_with_the_line_and_cause(text, message):
    with pytest.raises(InputError, match=message):
        parse_survey(text.encode())


def test_large_and_missing_files(tmp_path):
    with pytest.raises(InputError, match=r"none\.csv cannot be read"):
        read_survey(tmp_path / "none.csv")
    (tmp_path / "big.csv").write_bytes(b"x" * 10_000_001)
    with pytest.raises(InputError, match="at most 10 MB"):
        read_survey(tmp_path / "big.csv")
    with zipfile.ZipFile(tmp_path / "packed.xlsx", "w", zipfile.ZIP_DEFLATED) as packed:
        packed.writestr("sheet.xml", bytes(51_000_000))
    with pytest.raises(InputError, match="too long"):
        read_survey(tmp_path / "packed.xlsx")


@pytest.mark.parametrize(
    "header",
    [
        "Offset,RL", "Distance (m),Altitude (m NGF)", "Chainage (m),Level (mAOD)",
        "Ch.,Reduced Level m AOD", "Position X,Elev. [m]", "Y,Z", "x,h",
        "Station,Elevation", "Distance from left (m),Height above datum (m)", "PK,Z (NGF-IGN69)",
    ],
)  # fmt: skip
def test_headers_as_surveyors_write_them(header):
    survey = parse_survey(table(header, X, Y).encode())
    assert survey.intrados == pytest.approx(np.c_[X, Y])
    assert all(f"{title!r} in m" in survey.source for title in header.split(","))


def on_the_grid(x, bearing, off=0):
    along = (x + 1j * off) * np.exp(1j * np.radians(bearing))
    return (652_300 + along.real).round(4), (6_862_100 + along.imag).round(4)


@pytest.mark.parametrize("bearing", [0, 45, 90, 163])
@pytest.mark.parametrize(
    "header",
    [
        "Point,E,N,Z,Code", "Pt,X,Y,Z,Desc", "ID,Northing (m),Easting (m),Elevation (m),Layer",
        "Nr,Y,X,H,Art", "Point,X,Northing,Z,Code", "Matricule,X (L93),Y (L93),Alti,Code", "",
    ],
)  # fmt: skip
def test_a_total_station_export_goes_on_to_its_own_plane(header, bearing):
    east, north = on_the_grid(np.r_[X, BACK_X, 0], bearing, np.r_[[0] * 22, 14])
    codes = ["INT"] * 11 + ["EXT1"] * 11 + ["STN"]
    text = table(header, range(101, 124), east, north, np.r_[Y, BACK_Y, 0] + 100, codes)
    assert ring(text.encode()) == pytest.approx(ring(CLEAN.encode()), abs=2e-3)
    assert "1 coded 'STN'" in parse_survey(text.encode()).source


def test_it_says_how_far_the_points_lie_from_the_plane():
    east, north = on_the_grid(X, 30, np.where(X == 0, 0.11, 0))
    source = parse_survey(table("E,N,Z", east, north, Y).encode()).source
    assert "at 30° from 'E' towards 'N'; the farthest lies 100 mm from it" in source


def test_with_three_letters_the_points_say_which_is_up():
    for y, z in ((Y, [2.5] * 11), ([2.5] * 11, Y)):
        assert parse_survey(table("x,y,z", X, y, z).encode()).intrados[:, 1] == pytest.approx(Y)


def test_a_point_with_an_unknown_code_is_kept_if_it_fits():
    codes = ["SPRL", *["soffit"] * 4, "KEY", *["soffit"] * 4, "", "TREE"]
    survey = parse_survey(table("x,z,Description", [*X, 8], [*Y, 3], codes).encode())
    assert survey.intrados == pytest.approx(np.c_[X, Y])
    assert "1 coded 'TREE'" in survey.source


@pytest.mark.parametrize("x", [-12, -6, -3.5, 0, 2, 7])
@pytest.mark.parametrize("y", [-2, 0.2, 1.6, 8])
def test_the_instruments_station_never_becomes_a_springing(x, y):
    with pytest.raises(InputError, match=r"line \d+: "):
        parse_survey(table("x,y", [*X, x], [*Y, y]).encode())


def test_a_stored_case_with_a_stray_point_opens_and_says_so():
    stored = cases.sample("surveyed-bridge").to_toml()
    case = cases.parse(stored.replace("(m)\n", "(m)\nintrados,20,100.5,\n")).replace(axle=None)
    assert any("(20, 100.5) does not follow" in line for line in case.assess().assumptions)


@pytest.mark.parametrize(
    ("kept", "said"),
    [
        (slice(6), "only half of an arch. Its right end, at level 5 m, is 3.29 m above its left"),
        (slice(2, None), "only part of an arch. Its left end"),
        (slice(None), None),
    ],
)
def test_part_of_an_arch_is_assessed_with_a_warning(kept, said):
    survey = parse_survey(table("x,y", X[kept], Y[kept]).encode())
    found = cases.parse(cases.sample("teston").with_survey(survey).to_toml()).assess()
    assert ("whole arch" in found.not_checked[0]) == bool(said)
    for text in (survey.headline, " ".join(found.assumptions)):
        assert said in text if said else "Check the survey" not in text


def test_an_assessment_says_which_columns_were_used():
    assumptions = cases.sample("surveyed-bridge").assess(axle=None).assumptions
    assert any("thickness is 'Épaisseur (cm)' in cm" in line for line in assumptions)


def test_a_second_grid_coordinate_under_an_unknown_title_is_not_ignored():
    with pytest.raises(InputError, match="'X' and 'Norte' look like two coordinates in plan"):
        parse_survey(table("X,Norte,Z", *on_the_grid(X, 45), Y).encode())


@pytest.mark.parametrize(
    "text",
    [
        table("x,y,RL", X, Y, Y + 100),
        table("x,y,Easting,Northing", X, Y, *on_the_grid(X, 20)),
        table("Chainage,Level", [f"0+{x + 20:07.3f}" for x in X], Y),
        table("# x y z", *on_the_grid(X, 20), Y, separator=" "),
        table("", *on_the_grid(X, 20), Y),
    ],
)
def test_other_layouts_give_the_true_span(text):
    assert np.ptp(parse_survey(text.encode()).intrados[:, 0]) == pytest.approx(np.ptp(X), abs=1e-3)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("All dimensions in feet\n" + table("x,y", X, Y), 1),
        ("Mill bridge\nUnits:,ft\n" + table("x,y", X, Y), 2),
        (table("x,y,unit", X, Y, ["ft"] * 11), 2),
    ],
)
def test_a_unit_stated_away_from_the_header_is_not_taken_for_metres(text, line):
    with pytest.raises(InputError, match=f"line {line} speaks of f.*survey_unit"):
        parse_survey(text.encode())
    survey = parse_survey(text.encode(), unit="ft")
    assert np.ptp(survey.intrados, axis=0)[0] == pytest.approx(0.3048 * np.ptp(X))


@pytest.mark.parametrize("depth", [0.4, 1, 3])
def test_the_feet_of_the_abutments_are_not_taken_for_springings(depth):
    turn = np.radians(np.linspace(-53, 53, 17))
    x, y = 5 * np.sin(turn), 5 * np.cos(turn)
    text = table("x,y", [*x, x[0], x[-1]], [*y, y[0] - depth, y[0] - depth])
    with pytest.raises(InputError, match=r"line (19|20): .* pier"):
        parse_survey(text.encode())


def test_a_horseshoe_has_no_piers():
    turn = np.radians(np.linspace(-110, 110, 23))
    assert len(parse_survey(table("x,y", np.sin(turn), np.cos(turn)).encode()).intrados) == 23


def report(header, row):
    plan = zip(1200 + 0.8 * X, 5800 + 0.6 * X, 50 + Y, strict=True)
    return "\n".join([header, *(row.format(101 + k, *at) for k, at in enumerate(plan))]).encode()


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Point ID         X         Y       Z  Code", "{:<8}{:10.3f}{:10.3f}{:8.3f}    12"),
        ("Point ID         E         N       H  Point Code", "{:<8}{:10.3f}{:10.3f}{:8.3f}  INT"),
        ("Point ID         X         Y       Z  Code", "{:<8}{:10.3f}{:10.3f}{:8.3f}  INT LEFT"),
        ("Pt  Note  X (m)    Y (m)    Z (m)\n-----", "{:<10}{:.3f} {:.3f} {:.3f}"),
        ("ID X Y Z Code", "{} {:.3f} {:.3f} {:.3f}"),
        ("", "{},{:.3f},{:.3f},{:.3f},INT,brick,2"),
    ],
)
def test_an_instruments_report(header, row):
    size = np.ptp(parse_survey(report(header, row)).intrados, axis=0)
    assert size == pytest.approx([np.ptp(X), np.ptp(Y)], abs=2e-3)


@pytest.mark.parametrize("column", [1, 3])
def test_a_damaged_first_point_is_not_taken_for_a_title(column):
    first, rest = report("", "{},{:.3f},{:.3f},{:.3f},INT").strip().split(b"\n", 1)
    damaged = first.replace(first.split(b",")[column], b"n/a")
    with pytest.raises(InputError, match=r"line 1: .* reads 'n/a'"):
        parse_survey(damaged + b"\n" + rest)


def test_a_title_of_two_words_over_ragged_columns_is_refused():
    with pytest.raises(InputError, match="header has more words"):
        parse_survey(report("Point ID X Y Z Code", "{} {:.3f} {:.3f} {:.3f} 12"))


def test_a_formula_with_no_stored_value_is_not_a_blank():
    book, file, resaved = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    book.active.append(["x", "y", "thickness"])
    for k, (x, y) in enumerate(zip(X.tolist(), Y.tolist(), strict=True)):
        book.active.append([x, y, '=IF(1,"",2)' if k else 0.6])
    book.save(file)
    with pytest.raises(InputError, match="line 3: 'thickness' reads 'a formula with no stored"):
        parse_survey(file.getvalue())
    with zipfile.ZipFile(file) as old, zipfile.ZipFile(resaved, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b'"><f>', b'" t="str"><f>'))
    assert ring(resaved.getvalue()) == pytest.approx(ring(CLEAN.encode()))
