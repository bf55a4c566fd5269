//! Printed working holds for its numbers as printed. The calculator here shares no code with the program.

use crate::driver::Window;
use crate::testing::scene;
use crate::testing::scenes::any_camera;
use crate::viewing::testing::{assert_mentions, check, point};
use viewlab::explain::{to_text, worked};
use viewlab::figure::palette::LIGHT;
use viewlab::figure::{Figure, Look};
use viewlab::format::presets;
use viewlab::lesson::{Names, course, text};
use viewlab::scene::Segment;
use viewlab::scene::presentation::View;
use viewlab::viewing::glam::{DVec3, dvec2};

/// Reads numbers and triples from the front of a text. A number is held as three equal parts.
struct Calculator<'a>(&'a str);

impl Calculator<'_> {
    fn take(&mut self, word: &str) -> bool {
        self.0.trim_start().strip_prefix(word).map(|rest| self.0 = rest).is_some()
    }

    fn sum(&mut self) -> Option<DVec3> {
        let mut value = self.product()?;
        loop {
            if self.take("+") {
                value += self.product()?
            } else if self.take("−") {
                value -= self.product()?
            } else {
                return Some(value);
            }
        }
    }

    fn product(&mut self) -> Option<DVec3> {
        let mut value = self.factor()?;
        loop {
            if self.take("·") {
                value *= self.factor()?
            } else if self.take("/") {
                value /= self.factor()?
            } else if self.take("×") {
                value = value.cross(self.factor()?)
            } else if self.take("^2") {
                value *= value
            } else {
                return Some(value);
            }
        }
    }

    fn factor(&mut self) -> Option<DVec3> {
        type Function = fn(DVec3) -> DVec3;
        let functions: [(&str, Function); 6] = [
            ("−", |v| -v),
            ("unit", DVec3::normalize),
            ("√", |v| v.map(f64::sqrt)),
            ("cos", |v| v.map(|a| a.to_radians().cos())),
            ("tan", |v| v.map(|a| a.to_radians().tan())),
            ("cot", |v| v.map(|a| 1.0 / a.to_radians().tan())),
        ];
        if let Some((_, function)) = functions.into_iter().find(|(name, _)| self.take(name)) {
            return self.factor().map(function);
        }
        let value = if self.take("(") {
            let mut value = self.sum()?;
            if self.take(",") {
                value.y = self.sum()?.x;
                self.take(",").then_some(())?;
                value.z = self.sum()?.x;
            }
            self.take(")").then_some(value)?
        } else {
            let text = self.0.trim_start();
            let mut last = ' ';
            let length = text.find(|c: char| {
                let goes_on = c.is_ascii_digit() || ".e".contains(c) || (c == '−' && last == 'e');
                last = c;
                !goes_on
            });
            let digits = text[..length.unwrap_or(text.len())].trim_end_matches('.');
            self.0 = &text[digits.len()..];
            DVec3::splat(digits.replace('−', "-").parse().ok()?)
        };
        self.take("°");
        Some(value)
    }
}

/// Checks each "arithmetic = result" in a text to half a unit of the result's third digit, or of its fourth where the
/// line is a coordinate of a point. Returns how many there were.
#[track_caller]
fn check_lines(text: &str) -> usize {
    let mut count = 0;
    for line in text.lines() {
        let digits = if ["x", "y", "z", "w", "depth"].iter().any(|name| line.trim().starts_with(&format!("{name} = ")))
        {
            4.0
        } else {
            3.0
        };
        let sides: Vec<&str> = line.split(" = ").collect();
        for pair in sides.windows(2) {
            let left = pair[0].rsplit(": ").next().unwrap();
            let (mut operands, mut result) = (Calculator(left), Calculator(pair[1]));
            let (Some(computed), Some(printed)) = (operands.sum(), result.factor()) else { continue };
            let goes_on = ["·", "/", "+", "−", "×"].iter().any(|sign| result.take(sign)) || pair[1].starts_with("unit");
            if !operands.0.trim().is_empty() || goes_on {
                continue;
            }
            let half_unit = printed.map(|value| {
                if value == 0.0 { 5e-4 } else { 0.500_001 * 10_f64.powf(value.abs().log10().floor() + 1.0 - digits) }
            });
            assert!((computed - printed).abs().cmple(half_unit).all(), "{line}\nA calculator gives {computed}.");
            count += 1;
        }
    }
    count
}

#[test]
#[should_panic(expected = "A calculator gives [1.815")]
fn the_calculator_catches_a_line_that_misses_its_last_digit() {
    check_lines("cot(45°/2)/1.33 = 1.81");
}

#[test]
fn every_line_of_a_worked_calculation_holds() {
    let mut count = 0;
    check(150, (any_camera(), point(4.0), point(9.0), point(3.0)), |(mut scene, at, from, to)| {
        scene.place_point(at);
        scene.content.segments.push(Segment { from, to });
        let pipeline = scene.pipeline().unwrap();
        count += check_lines(&to_text(&worked(&scene, &pipeline)));
        let section = Figure::of(View::Side, &scene, &pipeline, &Look::new(dvec2(500.0, 400.0), &LIGHT));
        count += section.labels.iter().map(|label| check_lines(&label.text)).sum::<usize>();
    });
    assert!(count > 150 * 18, "only {count} lines were read");
}

#[test]
fn the_point_tab_and_the_cells_captions_hold() {
    let mut window = Window::new();
    window.hover(window.rect("projection row 1 column 1").center());
    assert_mentions(&window.text(), &["cot(45°/2)/1.333 = 1.81"]);
    check(6, (any_camera(), point(4.0)), |(mut scene, at)| {
        scene.place_point(at);
        window.begin(scene);
        let mut count = 0;
        for cell in ["row 1 column 1", "row 2 column 2", "row 3 column 4"] {
            window.hover(window.rect(&format!("projection {cell}")).center());
            count += check_lines(&window.text());
        }
        window.click("Point tab");
        for space in ["view:", "clip:", "normalised:", "window:"] {
            window.click(space);
            count += check_lines(&window.text());
        }
        assert!(count >= 16, "only {count} lines were read");
    });
}

#[test]
fn the_working_in_lessons_holds_wherever_the_sliders_are() {
    let (lessons, mut count) = (course::all().unwrap(), 0);
    check(12, (0..u64::MAX, proptest::collection::vec(1.0..1.05, 8)), |(seed, factors)| {
        for step in lessons.iter().flat_map(|lesson| &lesson.steps) {
            let fresh = step.task.as_ref().and_then(|task| task.fresh(&step.scene, &step.scene, seed));
            let mut scene = fresh.unwrap_or_else(|| step.scene.clone());
            for (&parameter, factor) in step.controls.iter().flatten().zip(factors.iter().cycle()) {
                if let Some(value) = scene.value(parameter).filter(|value| value.fract() != 0.0 || *value > 1.0) {
                    scene.set(parameter, value * factor);
                }
            }
            for source in step.texts().into_iter().filter(|source| source.contains("{{")) {
                let spoken = text::spoken(&text::parse(source, &Names::new(&scene, &step.scene)));
                count += check_lines(&spoken.replace(". ", ".\n").replace(" becomes ", "\n"));
            }
        }
    });
    assert!(count >= 12 * 16, "only {count} lines were read");
}

#[test]
fn a_users_own_line_gets_the_digits_that_it_needs() {
    let filled = |scene, source: &str| text::spoken(&text::parse(source, &Names::new(scene, scene)));
    let (opening, narrow) = (presets::opening(), scene("projection = { near = 1.0625, far = 1.125 }"));
    // 2.41/1.33 is 1.812, and 1.33·3 is 3.99.
    assert_eq!(filled(&opening, "So {{cot(fovy/2)}}/{{aspect}} = {{projection.r1c1}}."), "So 2.41/1.33 = 1.81.");
    assert_eq!(
        filled(&opening, "It is {{aspect}}, and {{aspect}} · 30 = {{aspect * 30}}"),
        "It is 1.33, and 1.333 · 30 = 40"
    );
    assert_eq!(filled(&opening, r"$\frac{30}{{{1/aspect/7}}} = {{210 * aspect}}$"), "(30)/(0.10714) = 280");
    assert_eq!(filled(&narrow, "{{far}} − {{near}} = {{far - near}}"), "1.125 − 1.0625 = 0.0625");
}
