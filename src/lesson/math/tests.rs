use super::{lenient, parse, role_of_color};
use crate::scene::Role;
use crate::viewing::testing::{assert_close, assert_mentions, check};
use proptest::collection::vec;
use proptest::sample::select;
use ratex_types::display_item::DisplayItem;

#[test]
fn a_formula_is_read_aloud_on_one_line() {
    for (source, spoken) in [
        (r"x' = \frac{-a + b}{\sqrt{2}}", "x′ = (−a + b)/(√(2))"),
        (r"3 \cdot \tan 25^\circ \leq z_n^{k+1}", "3 · tan 25° ≤ zn^(k + 1)"),
        (r"\begin{pmatrix} 1 & -2 \\ \ell & 4 \end{pmatrix}", "(1, −2; ℓ, 4)"),
        (r"\lVert \hat{n} \rVert \ne 50% \text{ of it}", "∥n hat ∥ ≠ 50% of it"),
    ] {
        assert_eq!(parse(source).unwrap().spoken, spoken);
    }
}

#[test]
fn a_term_colours_its_argument_alone_and_a_line_may_break_after_a_relation() {
    let math = parse(r"\color{near}{n} f = \textcolor{far}f \color{red}{x}").unwrap();
    let role = |item: &DisplayItem| match item {
        DisplayItem::GlyphPath { color, .. } => role_of_color(*color),
        other => panic!("{other:?}"),
    };
    let roles: Vec<Vec<Role>> = math.pieces.iter().map(|piece| piece.items.iter().map(role).collect()).collect();
    assert_eq!(roles, [vec![Role::Near, Role::Plain, Role::Plain], vec![Role::Far, Role::Plain]]);
}

#[test]
fn whatever_format_1_took_is_still_set() {
    #[rustfmt::skip]
    let pieces = [
        "x", "2", "é", "−", "-", "'", "°", "%", "#", "~", "[", "(", "=", "θ", "→", "^", "_", "{", "}", "{a}", " ", r"\,", r"\frac",
        r"\sqrt", r"\left", r"\right", r"\sin", r"\circ", r"\dots", r"\color{near}", r"\text{a_b^c & \ {5%}", r"\mathrm{#}",
        r"\begin{bmatrix} [1] & 2 \\ [3] \end{bmatrix}",
    ];
    let mut taken = 0;
    check(4000, vec(select(pieces.to_vec()), 1..7), |pieces| {
        let source = pieces.join(" ");
        if lenient::to_tex(&source).is_some() {
            taken += 1;
            parse(&source).unwrap();
        }
    });
    assert!(taken > 1000, "only {taken} were of format 1");
    assert_eq!(parse(r"\left( x^2^3 \text{a_b}").unwrap().spoken, "(x^2^3a_b");
}

#[test]
fn what_cannot_be_set_says_why() {
    assert_mentions(&parse(r"\nonsense{x}").unwrap_err(), &[r"\nonsense"]);
    assert_mentions(&parse(r"\rule{99999em}{1em}").unwrap_err(), &["too large"]);
    for endless in [r"\def\a{\a\a}\a".to_owned(), "{".repeat(5000) + &"}".repeat(5000), r"\sqrt".repeat(3000) + " x"] {
        assert_mentions(&parse(&endless).unwrap_err(), &["cannot be set"]);
    }
}

#[test]
fn a_letter_from_the_fallback_font_gets_its_own_width() {
    // In DejaVu Sans, ш is 1874 units wide, of 2048 to the em.
    assert_close(parse(r"\text{шш}").unwrap().pieces[0].width, 2.0 * 1874.0 / 2048.0, 1e-3);
}
