//! Links: a state carried in the fragment of a web address, which never goes to the server.

use super::{FORMAT, path, read_scene, write_scene};
use crate::scene::Scene;
use crate::scene::conventions::Conventions;
use crate::scene::object::Geometry;
use crate::scene::parameters::Parameter;
use crate::scene::symbols::Symbols;
use crate::text::named::{Named, suggestion};
use crate::text::{NoFiles, Problem, encoding};
use crate::viewing::book::Book;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use glam::DVec3;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

/// Characters in a link, and bytes in what it unpacks to.
pub const LONGEST: usize = 200_000;
const MOST_CONTROLS: usize = 24;
const LONGEST_UNPACKED: usize = 4 << 20;

/// Where a link's lesson comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    BuiltIn(String),
    /// The text of a lesson file, carried in the link.
    Carried(String),
    /// A file beside the site's page.
    Hosted(String),
}

/// A way to say which step of a lesson is meant.
#[derive(Clone, Debug, PartialEq)]
pub enum StepName {
    Id(String),
    /// A number, from 1, in a link or in saved data. It keeps to its step when the lesson is rearranged.
    Number(usize),
    /// From 1, in the lesson as it is today.
    Position(usize),
}

/// What a link says. Any part may be missing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    pub lesson: Option<Source>,
    pub step: Option<StepName>,
    pub scene: Option<Scene>,
    /// Shows only the views and these controls.
    pub embed: Option<Vec<Parameter>>,
    /// For the whole course, and not only for what the link opens.
    pub conventions: Conventions,
}

impl Link {
    /// The fragment, with its `#`.
    pub fn fragment(&self) -> Result<String, String> {
        const KEPT: &AsciiSet =
            &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b',').remove(b'/').remove(b'_').remove(b':');
        let escaped = |text: &str| utf8_percent_encode(text, KEPT).to_string();
        let mut parts = vec![format!("v={FORMAT}")];
        parts.extend(self.lesson.as_ref().map(|source| match source {
            Source::BuiltIn(id) => format!("lesson={}", escaped(id)),
            Source::Carried(text) => format!("own={}", pack(text)),
            Source::Hosted(path) => format!("file={}", escaped(path)),
        }));
        match &self.step {
            Some(StepName::Id(id)) => parts.push(format!("step={}", escaped(id))),
            Some(StepName::Number(number) | StepName::Position(number)) => parts.push(format!("step={number}")),
            None => {}
        }
        parts.extend(self.embed.as_ref().map(|controls| {
            format!("embed={}", escaped(&controls.iter().copied().map(path::write).collect::<Vec<_>>().join(",")))
        }));
        parts.extend(self.conventions.book.map(|book| format!("book={}", book.id())));
        let symbols = self.conventions.symbols.to_text();
        parts.extend((!symbols.is_empty()).then(|| format!("symbols={}", escaped(&symbols))));
        if let Some(scene) = &self.scene {
            parts.push(format!("scene={}", pack(&write_scene(&standalone(scene)?, ""))));
        }
        Some(format!("#{}", parts.join("&"))).filter(|fragment| fragment.len() <= LONGEST).ok_or_else(|| TOO_BIG.into())
    }

    /// Reads a whole address, or its fragment.
    pub fn parse(address: &str) -> Result<Self, Problem> {
        let problem = |cause: String| Problem::new("The link", cause);
        // A chat may wrap a link in a code fence, in backticks or in angle brackets.
        let address = encoding::as_typed(address);
        let fragment = address.split_once('#').map_or("", |(_, fragment)| fragment.trim().trim_end_matches(['`', '>']));
        if fragment.len() > LONGEST {
            return Err(problem(format!("It is longer than {LONGEST} characters.")));
        }
        let pairs = || {
            fragment.split('&').filter(|part| !part.is_empty()).map(|part| part.split_once('=').unwrap_or((part, "")))
        };
        let whole = |key: &str, value: &str| {
            value
                .parse::<usize>()
                .map_err(|_| problem(format!("Its {key} is “{value}”, not a whole number. It may be cut off.")))
        };
        if let Some(version) =
            pairs().find(|(key, _)| *key == "v").map(|(_, value)| whole("version", value)).transpose()?
            && version > FORMAT as usize
        {
            return Err(problem(format!(
                "It has format {version}, and this viewlab reads up to format {FORMAT}. Update viewlab."
            )));
        }
        let mut link = Self::default();
        for (key, value) in pairs() {
            let value = percent_decode_str(value).decode_utf8_lossy();
            match key {
                "v" => {}
                "lesson" => link.lesson = Some(Source::BuiltIn(value.into())),
                "own" => link.lesson = Some(Source::Carried(unpack(&value).map_err(problem)?)),
                "file" => link.lesson = Some(Source::Hosted(beside_the_site(&value).map_err(problem)?)),
                "step" if value.bytes().all(|byte| byte.is_ascii_digit()) => {
                    link.step = Some(StepName::Number(whole("step", &value)?.max(1)))
                }
                "step" => link.step = Some(StepName::Id(value.into())),
                "embed" => link.embed = Some(value.split(',').filter_map(path::parse).take(MOST_CONTROLS).collect()),
                "book" => {
                    let ids: Vec<&str> = Book::members().map(Book::id).collect();
                    let book = Book::members().find(|book| book.id() == value);
                    link.conventions.book = Some(
                        book.ok_or_else(|| problem(format!("Its book is unknown. {}", suggestion(&value, &ids))))?,
                    );
                }
                "symbols" => link.conventions.symbols = Symbols::parse(&value).map_err(problem)?,
                "scene" => {
                    link.scene = Some(read_scene("The link", unpack(&value).map_err(problem)?.as_bytes(), &NoFiles)?)
                }
                _ => {
                    return Err(problem(format!(
                        "It has an unknown part, “{}”. It may be cut off.",
                        key.chars().take(30).collect::<String>()
                    )));
                }
            }
        }
        Ok(link)
    }
}

const TOO_BIG: &str = "This is too big for a link. Save it as a file, and send that with its models.";

/// The scene with its models written out as polygons, since a link cannot refer to files.
pub fn standalone(scene: &Scene) -> Result<Scene, String> {
    let mut scene = scene.clone();
    for object in scene.content.objects.iter_mut().filter(|object| matches!(object.geometry, Geometry::Model { .. })) {
        let triangles = &object.mesh().triangles;
        if triangles.indices.len() + triangles.positions.len() > 20_000 {
            return Err(TOO_BIG.into());
        }
        // Going through text keeps an f32's few digits, where a cast would invent more.
        let widen = |value: f32| value.to_string().parse().unwrap_or_default();
        let origin = object.mesh().origin;
        let vertices =
            triangles.positions.iter().map(|position| origin + DVec3::from(position.to_array().map(widen))).collect();
        let geometry = Geometry::inline(vertices, triangles.indices.iter().map(|face| face.to_vec()).collect());
        object.color = object.color.or(triangles.colors.first().copied());
        object.name = object.label().into();
        object.geometry = geometry;
    }
    Ok(scene)
}

/// Only a plain relative path, so that a link cannot make the page fetch from anywhere else.
fn beside_the_site(path: &str) -> Result<String, String> {
    let is_plain = |part: &str| {
        !part.is_empty() && !part.starts_with('.') && part.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c))
    };
    if path.split('/').all(is_plain) {
        Ok(path.into())
    } else {
        Err("Its lesson file must lie beside the site, as in file=course/week1.toml.".into())
    }
}

fn pack(text: &str) -> String {
    BASE64.encode(miniz_oxide::deflate::compress_to_vec_zlib(text.as_bytes(), 9))
}

/// zlib ends with a checksum, so a link that has lost its tail is noticed.
fn unpack(packed: &str) -> Result<String, String> {
    let cut_off = || "It is cut off or damaged. Ask for the whole link.".to_owned();
    let bytes = BASE64.decode(packed).map_err(|_| cut_off())?;
    let text =
        miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&bytes, LONGEST_UNPACKED).map_err(
            |error| match error.status {
                miniz_oxide::inflate::TINFLStatus::HasMoreOutput => {
                    format!("It unpacks to more than {} MB.", LONGEST_UNPACKED >> 20)
                }
                _ => cut_off(),
            },
        )?;
    String::from_utf8(text).map_err(|_| cut_off())
}
