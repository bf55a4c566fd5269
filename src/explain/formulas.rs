//! The formula in each cell of the view and projection matrices, in the names that [`super::values`] knows.

use crate::scene::{Role, Scene};
use crate::viewing::book::Book;
use crate::viewing::clipping::PLANES;
use crate::viewing::{Camera, DepthRange, Projection, Volume};

/// The text of each cell of a matrix, row by row.
pub type Cells = [[String; 4]; 4];

/// Splits cells separated by commas, in rows separated by semicolons.
pub fn cells(symbols: &str) -> Option<Cells> {
    let row = |row: &str| row.split(',').map(|cell| cell.trim().to_owned()).collect::<Vec<_>>().try_into().ok();
    symbols.split(';').map(row).collect::<Option<Vec<[String; 4]>>>()?.try_into().ok()
}

/// `None` for a typed matrix.
pub fn view(scene: &Scene) -> Option<Cells> {
    let mut cells = cells("ux,uy,uz,−u•eye; vx,vy,vz,−v•eye; nx,ny,nz,−n•eye; 0,0,0,1")?;
    // The view-plane camera's n points into the scene, and so does Direct3D's third axis.
    if matches!(scene.content.camera, Camera::ViewPlane { .. }) != (scene.book() == Book::Direct3d) {
        cells[2].iter_mut().for_each(negate);
    }
    Some(cells).filter(|_| !matches!(scene.content.camera, Camera::Matrix(_)))
}

/// Every formula here is one product or quotient, so its sign stands at its start.
fn negate(formula: &mut String) {
    if formula != "0" {
        *formula = formula.strip_prefix('−').map_or_else(|| format!("−{formula}"), String::from);
    }
}

/// `None` for a typed matrix.
pub fn projection(scene: &Scene) -> Option<Cells> {
    let sides = match scene.content.projection {
        Projection::Perspective { .. } => "cot(fovy/2)/aspect,0,0,0; 0,cot(fovy/2),0,0",
        Projection::Frustum(_) => {
            "2·near/(right−left),0,(right+left)/(right−left),0; 0,2·near/(top−bottom),(top+bottom)/(top−bottom),0"
        }
        Projection::Window { .. } => {
            "−2·en/(right−left),0,(right+left−2·eu)/(right−left),0; 0,−2·en/(top−bottom),(top+bottom−2·ev)/(top−bottom),0"
        }
        Projection::Ortho(_) => {
            "2/(right−left),0,0,−(right+left)/(right−left); 0,2/(top−bottom),0,−(top+bottom)/(top−bottom)"
        }
        Projection::Oblique { .. } => {
            "2/(right−left),0,−2·cot(θ)/(right−left),−(right+left+2·d·cot(θ))/(right−left);\
             0,2/(top−bottom),−2·cot(φ)/(top−bottom),−(top+bottom+2·d·cot(φ))/(top−bottom)"
        }
        Projection::Pinhole { .. } => "2·fx/width,0,(width−2·cx−1)/width,0; 0,2·fy/height,(2·cy+1−height)/height,0",
        Projection::Matrix(_) => return None,
    };
    let (volume, book) = (scene.volume()?, scene.book());
    let is_frustum = matches!(volume, Volume::Frustum(_));
    let last = match book {
        _ if !is_frustum => "0,0,0,1",
        Book::Shirley | Book::Direct3d => "0,0,1,0",
        _ => "0,0,−1,0",
    };
    let mut cells = cells(&format!("{sides}; 0,0,{}; {last}", depth_row(volume, book, scene.content.depth)))?;
    for (row, formulas) in cells.iter_mut().enumerate().take(2) {
        for (column, formula) in formulas.iter_mut().enumerate() {
            let flips = [
                book == Book::Shirley && is_frustum,
                book == Book::Vulkan && row == 1,
                book == Book::Direct3d && column == 2,
                book.has_negative_planes() && formula.contains("near"),
            ];
            if flips.iter().filter(|flips| **flips).count() % 2 == 1 {
                negate(formula);
            }
        }
    }
    Some(cells)
}

/// The last two cells of row 3. A book's near and far have its own signs.
fn depth_row(volume: Volume, book: Book, depth: DepthRange) -> &'static str {
    #[rustfmt::skip]
    let [frustum, endless, boxed] = match (book, depth) {
        (Book::Shirley, _) => ["(far+near)/(near−far),2·far·near/(far−near)", "−1,2·near", "2/(near−far),−(near+far)/(near−far)"],
        (Book::Gortler, _) => ["(far+near)/(far−near),−2·far·near/(far−near)", "1,−2·near", "2/(near−far),−(near+far)/(near−far)"],
        (Book::Direct3d, _) => ["far/(far−near),−far·near/(far−near)", "1,−near", "1/(far−near),−near/(far−near)"],
        (Book::Vulkan, _) | (_, DepthRange::ZeroToOne) => ["−far/(far−near),−far·near/(far−near)", "−1,−near", "−1/(far−near),−near/(far−near)"],
        (_, DepthRange::Reversed) => ["near/(far−near),far·near/(far−near)", "0,near", "1/(far−near),far/(far−near)"],
        (_, DepthRange::OpenGl) => ["−(far+near)/(far−near),−2·far·near/(far−near)", "−1,−2·near", "−2/(far−near),−(far+near)/(far−near)"],
    };
    match volume {
        Volume::Frustum(bounds) if bounds.far.is_infinite() => endless,
        Volume::Frustum(_) => frustum,
        Volume::Box { .. } => boxed,
    }
}

/// The formula with the planes' names cut to their initials, to fit in a matrix.
pub fn abbreviated(formula: &str) -> String {
    let mut text = formula.to_owned();
    for name in PLANES {
        text = text.replace(name, &name[..1]);
    }
    text
}

/// The colour of a cell: that of the slider which does most to it.
pub fn role(formula: &str) -> Role {
    // The strongest first.
    const NAMES: [(Role, &[&str]); 6] = [
        (Role::Eye, &["u", "v", "eye", "VRP", "ux", "uy", "uz", "vx", "vy", "vz", "nx", "ny", "nz", "Ex", "Ey", "Ez"]),
        (Role::Fov, &["fovy", "fx", "fy", "l", "r", "b", "t", "left", "right", "bottom", "top", "θ", "φ"]),
        (Role::Far, &["f", "far", "B"]),
        (Role::Near, &["n", "near", "d"]),
        (Role::Eye, &["en"]),
        (Role::Guide, &["width", "height"]),
    ];
    let words = formula.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    let strongest = words.filter_map(|word| NAMES.iter().position(|(_, names)| names.contains(&word))).min();
    strongest.map_or(Role::Plain, |index| NAMES[index].0)
}

/// The TeX of a name in a formula.
pub fn name_in_tex(name: &str) -> String {
    let mut letters = name.chars();
    match (name, letters.next(), letters.next(), letters.next()) {
        ("l", ..) => "\\ell ".into(),
        ("pi", ..) => "\\pi ".into(),
        _ if name.contains('•') => name.split('•').map(name_in_tex).collect::<Vec<_>>().join("\\cdot "),
        (_, Some(letter), None, _) => letter.into(),
        (_, Some(letter), Some('′'), None) => format!("{letter}'"),
        ("at" | "up", ..) => format!("\\text{{{name}}}"),
        (_, Some(letter), Some(index), None) => format!("{letter}_{index}"),
        _ => format!("\\text{{{}}}", name.replace('_', "\\_")),
    }
}

#[cfg(test)]
mod tests {
    use crate::explain::values::Values;
    use crate::scene::presentation::Route;
    use crate::scene::stages::Stages;
    use crate::testing::scenes::any_camera;
    use crate::text::named::Named;
    use crate::viewing::testing::check;

    #[test]
    fn each_formula_evaluates_to_its_cell() {
        check(150, any_camera(), |mut scene| {
            let pipeline = scene.pipeline().unwrap();
            for route in Route::members() {
                scene.presentation.route = if route.fits(&scene) { route } else { Route::Whole };
                scene.presentation.flatten = true;
                let values = Values::of(&scene);
                let stops =
                    Stages::of(&scene, &pipeline).stops.into_iter().filter(|stop| !stop.factor.symbols.is_empty());
                let wholes = [
                    (super::view(&scene), pipeline.view_from_world),
                    (super::projection(&scene), pipeline.clip_from_view),
                ];
                for (cells, matrix) in
                    stops.map(|stop| (super::cells(stop.factor.symbols), stop.factor.matrix)).chain(wholes)
                {
                    for (row, column) in (0..16).map(|cell| (cell / 4, cell % 4)) {
                        let formula = &cells.as_ref().unwrap()[row][column];
                        let got = values.evaluate(formula).unwrap();
                        let want = matrix.col(column)[row];
                        assert!((got - want).abs() < 1e-8, "{route:?}: {formula} is {got}, and its cell is {want}");
                    }
                }
            }
        });
    }
}
