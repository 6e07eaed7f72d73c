//! The styles of a figure. TikZ gets them as they stand, and SVG gets their sum for each mark. Lengths are in board units.

use Key::*;

use crate::geometry::lattice::CELL;
use crate::geometry::{Point, Rect, VERTEX_RADIUS};
use crate::typeset::{LETTER_WIDTH, width_in_letters};

/// The size of a name.
pub(super) const NORMAL_SIZE: f64 = 16.5;
pub(super) const HUB_RADIUS: f64 = 5.0;
pub(super) const BOX_PADDING: f64 = 4.0;
pub(super) const COIN_RADIUS: f64 = 20.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

/// Each with its value on a light and on a dark page.
pub(super) const COLOURS: [(&str, [u32; 2]); 11] = [
    ("ink", [0x1B1E25, 0xEEF0F4]),
    ("paper", [0xFFFFFF, 0x14161B]),
    ("muted", [0x5D6472, 0xA3ABBA]),
    ("stroke", [0x7D8492, 0x838C9D]),
    ("first", [0xC82B23, 0xFF7468]),
    ("second", [0x1F5FD0, 0x6EA8FF]),
    ("amber", [0xE09410, 0xF2B63D]),
    ("jade", [0x0B8A7A, 0x3FD0BD]),
    ("gold", [0xEAB338, 0xEAB338]),
    ("bronze", [0x9A6A08, 0xFFE08F]),
    ("umber", [0x3D2A00, 0x3D2A00]),
];

/// So many per cent of a colour, and the rest paper.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Paint(pub &'static str, pub u32);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Outline {
    Disc(f64),
    Square {
        half: f64,
        corner: f64,
    },
    /// As large as its text.
    Box {
        corner: f64,
    },
}

/// Each means what it does in TikZ.
#[derive(Clone, Copy, Debug)]
pub(super) enum Key {
    /// For the stroke, the fill and the text.
    Colour(&'static str),
    Stroked,
    Filled,
    Fill(Paint),
    Text(&'static str),
    Width(f64),
    Dashes(f64, f64),
    Opacity(f64),
    FillOpacity(f64),
    Shape(Outline),
    Font {
        size: f64,
        is_bold: bool,
    },
    Shift(f64, f64),
    Enlarged,
}

const fn solid(colour: &'static str) -> Key {
    Fill(Paint(colour, 100))
}

const fn disc(radius: f64) -> Key {
    Shape(Outline::Disc(radius))
}

const fn font(size: f64) -> Key {
    Font { size, is_bold: false }
}

const fn bold(size: f64) -> Key {
    Font { size, is_bold: true }
}

const fn pill(colour: &'static str, corner: f64) -> [Key; 4] {
    [Colour(colour), Fill(Paint(colour, 12)), Text("ink"), Shape(Outline::Box { corner })]
}

const STONE: Key = disc(VERTEX_RADIUS);
const SQUARE_STONE: Key = Shape(Outline::Square { half: VERTEX_RADIUS - 1.0, corner: 7.0 });
const RING: Key = disc(VERTEX_RADIUS + 6.0);

pub(super) const STYLES: &[(&str, &[Key])] = &[
    ("tile", &[Colour("stroke"), Stroked, Width(2.0)]),
    ("edge", &[Colour("stroke"), Stroked, Width(2.3)]),
    ("potato", &[Filled, FillOpacity(0.1)]),
    ("hub", &[Filled, disc(HUB_RADIUS)]),
    ("faint", &[Opacity(0.4), Width(1.5)]),
    ("dead", &[Opacity(0.2)]),
    ("veiled", &[Opacity(0.25)]),
    ("explained", &[Colour("amber"), Width(4.5)]),
    ("inland", &[Colour("ink")]),
    ("critical", &[Colour("jade"), Width(7.0)]),
    ("crossing", &[Colour("jade"), Width(4.0)]),
    ("cut", &[Colour("muted"), Width(4.0), Dashes(1.0, 8.0)]),
    ("own", &[Width(3.5)]),
    ("broken", &[Dashes(22.0, 7.0)]),
    ("claimed", &[Width(5.0)]),
    ("threat", &[Width(3.6), Dashes(7.0, 8.0)]),
    ("full", &[Width(6.0)]),
    ("first", &[Colour("first")]),
    ("second", &[Colour("second")]),
    ("pair", &[Colour("amber"), Opacity(0.4), Width(22.0)]),
    ("narrow", &[Width(9.0)]),
    ("glow", &[Opacity(0.45), Width(15.0)]),
    ("virtual", &[Colour("amber"), Width(6.0), Dashes(1.0, 11.0)]),
    ("island", &[Colour("jade"), Opacity(0.0), Filled, FillOpacity(0.16)]),
    ("shore", &[Width(11.0)]),
    ("chain", &[Colour("amber"), Width(24.0)]),
    ("edge label", &[Text("muted"), solid("paper"), font(13.2)]),
    ("large", &[Enlarged]),
    ("small", &[disc(8.0)]),
    ("vertex", &[Colour("muted"), Stroked, Width(2.0), solid("paper"), Text("ink"), STONE]),
    ("tile name", &[Text("muted"), solid("paper"), disc(11.0), font(13.2)]),
    ("first leaning", &[Colour("first"), Fill(Paint("first", 18)), Text("ink")]),
    ("second leaning", &[Colour("second"), Fill(Paint("second", 18)), Text("ink")]),
    ("first stone", &[solid("first"), Text("paper"), STONE]),
    ("second stone", &[solid("second"), Text("paper"), SQUARE_STONE]),
    ("first edge stone", &[solid("first"), Text("paper"), disc(12.0), bold(11.5)]),
    (
        "second edge stone",
        &[
            solid("second"),
            Text("paper"),
            Shape(Outline::Square { half: 11.0, corner: 4.0 }),
            bold(11.5),
        ],
    ),
    ("first aura", &[solid("first"), FillOpacity(0.16), disc(31.0)]),
    (
        "second aura",
        &[solid("second"), FillOpacity(0.16), Shape(Outline::Square { half: 31.0, corner: 10.0 })],
    ),
    ("token", &[Colour("paper"), Stroked, Width(1.6), disc(15.0)]),
    ("key", &[Colour("amber"), Stroked, Width(5.0), RING]),
    ("offered", &[Colour("amber"), Stroked, Width(6.0), RING]),
    ("focus", &[Colour("ink"), Stroked, Width(3.5), RING]),
    ("aside", &[Colour("muted"), Stroked, Width(2.5), Dashes(3.0, 5.0), RING]),
    ("tight", &[disc(15.5)]),
    ("long name", &[solid("paper"), Shift(0.0, 36.0)]),
    ("move number", &[solid("ink"), Text("paper"), disc(9.0), bold(9.9), Shift(17.0, -17.0)]),
    (
        "note",
        &[Filled, Text("paper"), Shape(Outline::Box { corner: 7.0 }), bold(11.5), Shift(0.0, 22.0)],
    ),
    ("dots", &[Colour("stroke"), Stroked, Opacity(0.55), Width(4.4), Dashes(0.0, CELL)]),
    ("span", &[solid("stroke"), FillOpacity(0.13)]),
    ("target span", &[Colour("stroke"), Stroked, Width(1.5), Dashes(7.0, 6.0)]),
    ("obstacle", &[Colour("first"), Stroked, Width(3.0)]),
    ("grown", &[Fill(Paint("stroke", 25)), disc(CELL / 2.0 - 1.0)]),
    ("newest", &[Fill(Paint("jade", 50))]),
    ("target", &[Stroked, Width(2.0), disc(COIN_RADIUS + 3.5)]),
    ("blamed", &[Colour("first"), Stroked, Width(4.5), disc(COIN_RADIUS + 3.5)]),
    ("bond", &[Colour("jade"), Stroked, Width(9.0)]),
    ("support", &[solid("jade"), disc(COIN_RADIUS + 5.0)]),
    ("coin", &[Colour("bronze"), Stroked, Width(1.5), solid("gold"), disc(COIN_RADIUS)]),
    ("extra", &[Colour("umber"), Stroked, Width(2.6)]),
    ("redundant", &[Colour("paper"), Stroked, Width(1.5), solid("ink")]),
    ("branch", &[Colour("stroke"), Stroked, Width(1.6)]),
    ("current", &[Colour("ink"), Width(3.0)]),
    ("card", &[Colour("stroke"), Stroked, Opacity(0.5), Width(1.0)]),
    ("move", &[Stroked, Width(1.3), font(13.2)]),
    ("root", &pill("muted", 7.0)),
    ("first move", &pill("first", 9.0)),
    ("second move", &pill("second", 3.0)),
    ("remark", &[Text("muted"), font(11.5)]),
    ("badge", &[solid("ink"), Text("paper"), disc(9.0), bold(9.9)]),
    ("small pair", &[Colour("amber"), Stroked, Opacity(0.5), Width(5.0)]),
    ("small edge", &[Colour("stroke"), Stroked, Width(0.8)]),
    ("small threat", &[Stroked, Width(1.8)]),
    ("hollow", &[solid("paper")]),
    ("latest", &[Filled, FillOpacity(0.3)]),
    ("solid stone", &[Filled]),
];

/// The sum of some styles.
#[derive(Clone, Copy, Debug)]
pub(super) struct Look {
    pub colour: &'static str,
    pub is_stroked: bool,
    pub fill: Option<Paint>,
    pub text: &'static str,
    pub width: f64,
    pub dashes: Option<[f64; 2]>,
    pub opacity: f64,
    pub fill_opacity: f64,
    pub outline: Outline,
    pub size: f64,
    pub is_bold: bool,
    pub shift: Point,
    pub scale: f64,
}

pub(super) fn keys_of(style: &str) -> &'static [Key] {
    let found = STYLES.iter().find(|&&(name, _)| name == style);
    debug_assert!(found.is_some(), "no style is called {style}");
    found.map_or(&[], |&(_, keys)| keys)
}

impl Look {
    pub fn of(styles: &[&str], enlargement: f64) -> Self {
        let mut look = Self {
            colour: "ink",
            is_stroked: false,
            fill: None,
            text: "ink",
            width: 0.0,
            dashes: None,
            opacity: 1.0,
            fill_opacity: 1.0,
            outline: Outline::Box { corner: 0.0 },
            size: NORMAL_SIZE,
            is_bold: false,
            shift: Point::default(),
            scale: 1.0,
        };
        for &key in styles.iter().flat_map(|style| keys_of(style)) {
            match key {
                Colour(colour) => {
                    (look.colour, look.text, look.fill) =
                        (colour, colour, look.fill.map(|_| Paint(colour, 100)))
                }
                Stroked => look.is_stroked = true,
                Filled => look.fill = Some(Paint(look.colour, 100)),
                Fill(paint) => look.fill = Some(paint),
                Text(colour) => look.text = colour,
                Width(width) => look.width = width,
                Dashes(on, off) => look.dashes = Some([on, off]),
                Opacity(opacity) => (look.opacity, look.fill_opacity) = (opacity, opacity),
                FillOpacity(opacity) => look.fill_opacity = opacity,
                Shape(outline) => look.outline = outline,
                Font { size, is_bold } => (look.size, look.is_bold) = (size, is_bold),
                Shift(x, y) => look.shift = Point::new(x, y),
                Enlarged => look.scale = enlargement,
            }
        }
        look
    }

    /// Of a node at the origin.
    pub fn node_bounds(&self, text: &str) -> Rect {
        let half = match self.outline {
            Outline::Disc(half) | Outline::Square { half, .. } => Point::new(half, half),
            Outline::Box { .. } => self.box_around(text) * 0.5,
        };
        Rect { min: (self.shift - half) * self.scale, max: (self.shift + half) * self.scale }
    }

    pub fn box_around(&self, text: &str) -> Point {
        let least =
            if let Outline::Box { corner } = self.outline { least_width(corner) } else { 0.0 };
        let width = width_in_letters(text) * LETTER_WIDTH * self.size + 2.0 * BOX_PADDING;
        Point::new(width.max(least), self.size + 2.0 * BOX_PADDING)
    }
}

/// Of a box, so that its corners do not meet.
pub(super) fn least_width(corner: f64) -> f64 {
    2.4 * corner
}

impl Theme {
    /// As six hexadecimal digits.
    pub(super) fn hex(self, Paint(colour, percent): Paint) -> String {
        let [colour, paper] = [colour, "paper"].map(|wanted| {
            let found = COLOURS.iter().find(|&&(name, _)| name == wanted);
            found.map_or(0, |(_, values)| values[self as usize])
        });
        let mixed = |shift: u32| {
            ((colour >> shift & 255) * percent + (paper >> shift & 255) * (100 - percent)) / 100
        };
        format!("{:02X}{:02X}{:02X}", mixed(16), mixed(8), mixed(0))
    }
}
