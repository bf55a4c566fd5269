//! The formula in each cell of the view and projection matrices, in the names that [`super::values`] knows.

use super::{Role, Scene};
use crate::viewing::{Camera, DepthRange, Projection, Volume};

pub type Cells = [[String; 4]; 4];

/// Splits cells separated by commas, in rows separated by semicolons.
pub fn cells(symbols: &str) -> Option<Cells> {
    let row = |row: &str| row.split(',').map(|cell| cell.trim().to_owned()).collect::<Vec<_>>().try_into().ok();
    symbols.split(';').map(row).collect::<Option<Vec<[String; 4]>>>()?.try_into().ok()
}

/// `None` for a typed matrix.
pub fn view(scene: &Scene) -> Option<Cells> {
    match scene.camera {
        Camera::Matrix(_) => None,
        // This camera's n points into the scene, and OpenGL's third axis points out of it.
        Camera::ViewPlane { .. } => cells("ux,uy,uz,−u•eye; vx,vy,vz,−v•eye; −nx,−ny,−nz,n•eye; 0,0,0,1"),
        _ => cells("ux,uy,uz,−u•eye; vx,vy,vz,−v•eye; nx,ny,nz,−n•eye; 0,0,0,1"),
    }
}

/// `None` for a typed matrix.
pub fn projection(scene: &Scene) -> Option<Cells> {
    let sides = match scene.projection {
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
        Projection::Matrix(_) => return None,
    };
    let (by_convention, last) = match scene.volume()? {
        Volume::Frustum(bounds) if bounds.far.is_infinite() => (["−1,−2·near", "−1,−near", "0,near"], "0,0,−1,0"),
        Volume::Frustum(_) => (
            [
                "−(far+near)/(far−near),−2·far·near/(far−near)",
                "−far/(far−near),−far·near/(far−near)",
                "near/(far−near),far·near/(far−near)",
            ],
            "0,0,−1,0",
        ),
        Volume::Box { .. } => (
            ["−2/(far−near),−(far+near)/(far−near)", "−1/(far−near),−near/(far−near)", "1/(far−near),far/(far−near)"],
            "0,0,0,1",
        ),
    };
    let depth = match scene.depth {
        DepthRange::OpenGl => by_convention[0],
        DepthRange::ZeroToOne => by_convention[1],
        DepthRange::Reversed => by_convention[2],
    };
    cells(&format!("{sides}; 0,0,{depth}; {last}"))
}

/// The formula with the planes' names cut to their initials, to fit in a matrix.
pub fn abbreviated(formula: &str) -> String {
    let names = ["left", "right", "bottom", "top", "near", "far"];
    names.iter().fold(formula.to_owned(), |text, name| text.replace(name, &name[..1]))
}

/// The colour of a cell: that of the slider which does most to it.
pub fn role(formula: &str) -> Role {
    // The strongest first.
    const NAMES: [(Role, &[&str]); 6] = [
        (Role::Eye, &["u", "v", "eye", "VRP", "ux", "uy", "uz", "vx", "vy", "vz", "nx", "ny", "nz", "Ex", "Ey", "Ez"]),
        (Role::Fov, &["fovy", "l", "r", "b", "t", "left", "right", "bottom", "top", "θ", "φ"]),
        (Role::Far, &["f", "far", "B"]),
        (Role::Near, &["n", "near", "d"]),
        (Role::Eye, &["en"]),
        (Role::Guide, &["width", "height"]),
    ];
    let words = formula.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    let strongest = words.filter_map(|word| NAMES.iter().position(|(_, names)| names.contains(&word))).min();
    strongest.map_or(Role::Plain, |index| NAMES[index].0)
}
