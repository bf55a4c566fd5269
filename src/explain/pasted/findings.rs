//! What is wrong, odd or uncertain about a reading.

use crate::text::named::named_enum;
use crate::text::number::{short, significant};
use crate::viewing::DepthRange;
use crate::viewing::decode::{Handedness, Lens, Quirk, Reading};

named_enum!(
    /// The kinds of finding, gravest first. Each has its code, and the step that teaches about it.
    Cause {
        Nan = "nan" "look-at/when-there-is-no-answer",
        LastEntry = "last-entry" "perspective-matrix/last-row",
        NearZero = "near-zero" "common-mistakes/nothing-at-all",
        DegreesAsRadians = "degrees-as-radians" "common-mistakes/mend-the-angle",
        Pixels = "pixels" "perspective-matrix/six-planes",
        ExtremeFov = "extreme-fov" "lens/from-angle-to-sides",
        BehindEye = "behind-eye" "common-mistakes/wrong-way",
        Clipped = "clipped" "clipping/six-boundary-coordinates",
        NegativePlanes = "negative-planes" "conventions/negative-planes",
        SwappedDepth = "swapped-depth" "conventions/depth",
        IntegerAspect = "integer-aspect" "common-mistakes/too-wide",
        Pose = "pose" "model-view/camera-or-world",
        Inverse = "inverse" "pixel-to-ray/unproject",
        NotClipped = "not-clipped" "common-mistakes/inside-out",
        InFront = "in-front" "",
        FlippedY = "flipped-y" "conventions/y-down",
        DepthPrecision = "depth-precision" "depth-precision/cure-it",
        Rounding = "rounding" "depth-precision/which-plane-matters",
        Mirrored = "mirrored" "conventions/left-handed",
        ModelScale = "model-scale" "model-view/order",
        Epsilon = "epsilon" "depth-precision/reversed-depth",
        ObliqueNear = "oblique-near" "perspective-matrix/row-3",
        Assumed = "assumed" "",
        Uncertain = "uncertain" "",
    }
);

/// One thing that was noticed.
#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub cause: Cause,
    pub words: String,
}

impl Cause {
    pub fn because(self, words: impl Into<String>) -> Finding {
        Finding { cause: self, words: words.into() }
    }
}

/// A plane is called unfixed if its range is wider than this part of it.
const WIDE: f64 = 0.02;

const OF_QUIRKS: [(Quirk, Cause, &str); 8] = [
    (
        Quirk::LastEntry,
        Cause::LastEntry,
        "The last entry is 1, and must be 0: the matrix was probably started from the identity. It makes w one too large. The numbers here are those that were meant.",
    ),
    (
        Quirk::Pose,
        Cause::Pose,
        "This is the camera's pose, from the camera to the world. The view matrix is its inverse.",
    ),
    (Quirk::Inverse, Cause::Inverse, "This is the inverse: it leads from clip coordinates back."),
    (
        Quirk::Mirrored,
        Cause::Mirrored,
        "The view matrix holds a mirror, as Unity's does: its world is left-handed, and its view space is not.",
    ),
    (
        Quirk::ModelScale,
        Cause::ModelScale,
        "A model matrix with a scale is multiplied in, so the eye is given in the model's coordinates. The angles hold if that scale is even.",
    ),
    (
        Quirk::UnevenScale,
        Cause::ModelScale,
        "A model matrix with an uneven scale is multiplied in, so only near and far can be told. Print projection · view without it.",
    ),
    (
        Quirk::Epsilon,
        Cause::Epsilon,
        "Far is infinite, with a small margin so that rounding does not cut off the horizon.",
    ),
    (
        Quirk::ObliqueNear,
        Cause::ObliqueNear,
        "The near plane is tilted, as for a mirror or a portal. Near is where it crosses the line of sight, and far has lost its meaning.",
    ),
];

/// What shows in a reading itself.
pub fn of(reading: &Reading) -> Vec<Finding> {
    let mut found = Vec::new();
    for (quirk, cause, words) in OF_QUIRKS {
        let is_superseded = quirk == Quirk::ModelScale && reading.quirks.has(Quirk::UnevenScale);
        if reading.quirks.has(quirk) && !is_superseded {
            found.push(cause.because(words));
        }
    }
    if let Some(k) = reading.intrinsics {
        let size = format!("{} × {}", short(2.0 * k.cx), short(2.0 * k.cy));
        found.push(Cause::Assumed.because(format!("K has no near, far or image size. The angles are for {size} pixels, with the principal point in the middle.")));
    }
    if let Some(lens) = reading.lens {
        found.extend(of_signs(reading));
        found.extend(of_planes(lens, reading.quirks.has(Quirk::ObliqueNear)));
        if lens.perspective && !reading.quirks.has(Quirk::UnevenScale) {
            found.extend(of_flips(reading, lens));
            found.extend(of_angle(lens));
        }
    }
    found
}

fn of_signs(reading: &Reading) -> Option<Finding> {
    let is_swapped = reading.quirks.has(Quirk::SwappedDepth);
    Some(match (reading.quirks.has(Quirk::NegativeW), is_swapped, reading.handedness) {
        (true, true, Handedness::Right) => Cause::NegativePlanes.because(
            "This is Marschner and Shirley's form, with negative n and f, and w = z. It is sound in a rasteriser of your own. OpenGL clips all that has a negative w: negate the matrix for it.",
        ),
        (true, ..) => Cause::NegativePlanes.because(
            "All that lies between the planes gets a negative w, and is clipped. Near and far were probably given as negative numbers, where distances were wanted.",
        ),
        (false, true, Handedness::Left) if reading.lens?.perspective => Cause::SwappedDepth.because(
            "Near lands on +1 and far on −1, looking along +z. If your camera looks along −z, positive n and f were put into a formula for negative ones, which turns the picture upside down.",
        ),
        (false, true, _) => Cause::SwappedDepth.because(
            "Near lands on +1 and far on −1, as in Gortler's book. The depth test must then keep the greater depth. If that was not meant, near and far are swapped.",
        ),
        (false, false, _) => return None,
    })
}

fn of_planes(lens: Lens, is_oblique: bool) -> Vec<Finding> {
    let (near, far) = (lens.bounds.near, lens.bounds.far);
    let mut found = Vec::new();
    if lens.perspective && near < 1e-12 {
        let doubt =
            if lens.near_range[1] > 1e-6 { ", or too small for the digits printed. If it is 0," } else { ", so" };
        return vec![
            Cause::NearZero
                .because(format!("near = 0{doubt} every point gets the same depth. Use a small positive near.")),
        ];
    }
    let mut unfixed = Vec::new();
    for (name, [low, high]) in [("near", lens.near_range), ("far", lens.far_range)] {
        // No matrix in f32 can tell a far beyond this from infinity.
        let is_endless = low > 1e6 * near;
        match high {
            _ if high - low <= WIDE * if lens.perspective { low } else { far - near } || is_endless || is_oblique => {}
            f64::INFINITY => unfixed.push(format!("{name} is anything from {} up", short(low))),
            _ => unfixed.push(format!("{name} is anything from {} to {}", short(low), short(high))),
        }
    }
    if !unfixed.is_empty() {
        found.push(
            Cause::Rounding
                .because(format!("With the digits printed, {}. Print more of them.", unfixed.join(", and "))),
        );
    } else if lens.perspective && far.is_finite() && far / near > 2e4 && lens.depth != DepthRange::Reversed {
        let (ratio, half) = (short(far / near), short(2.0 * near * far / (near + far)));
        found.push(Cause::DepthPrecision.because(format!(
            "far/near is {ratio}: half of the depth buffer is spent before distance {half}. Raise near."
        )));
    }
    found
}

fn of_flips(reading: &Reading, lens: Lens) -> Option<Finding> {
    let (x, y) = (lens.clip_from_view.x_axis.x, lens.clip_from_view.y_axis.y);
    let (is_turned, blur) = (x < 0.0 && y < 0.0, reading.matrix.error.row(1).truncate().length());
    // A product hides the sign of y in its view, so only the size is compared there.
    let fits = |scale: f64| {
        (if reading.frame.is_some() { scale.abs() - y.abs() } else { scale - y }).abs() < blur + 2e-6 * y.abs()
    };
    let is_usual = |degrees: f64| fits((degrees / 2.0).to_radians().tan().recip().copysign(y));
    // With few digits some angle always fits.
    let is_sharp = blur < 2e-4 * y.abs() && !(2..=1790).any(|tenths| is_usual(f64::from(tenths) / 10.0));
    let as_radians = (4..=120).map(f64::from).find(|degrees| fits((degrees / 2.0).tan().recip()));
    match as_radians.filter(|_| is_turned || is_sharp) {
        _ if reading.quirks.has(Quirk::NegativeW) => None,
        Some(degrees) => {
            let flipped = if y < 0.0 { ", and the picture is upside down" } else { "" };
            Some(Cause::DegreesAsRadians.because(format!("The y scale is cot({degrees} rad / 2): degrees were passed as radians{flipped}. Pass radians({degrees}).")))
        }
        None if is_turned => Some(
            Cause::DegreesAsRadians
                .because("x and y are both flipped, which happens when degrees are passed as radians."),
        ),
        None => (y < 0.0)
            .then(|| Cause::FlippedY.because("y is flipped. That is right for Vulkan, and upside down in OpenGL.")),
    }
}

fn of_angle(lens: Lens) -> Vec<Finding> {
    let (x, y) = (lens.clip_from_view.x_axis.x.abs(), lens.clip_from_view.y_axis.y.abs());
    let angle = 2.0 * y.recip().atan().to_degrees();
    let (width, height) = (2.0 * lens.bounds.near / x, 2.0 * lens.bounds.near / y);
    let said = format!("The field of view is {}°", significant(angle, 4));
    let mut found = Vec::new();
    if angle > 170.0 {
        found.push(Cause::ExtremeFov.because(format!("{said}, so everything shrinks to a dot.")));
    } else if angle < 3.2 {
        let degrees = significant(angle.to_degrees(), 3);
        found.push(Cause::ExtremeFov.because(format!("{said}, so one speck fills the picture. If {} radians were passed where degrees are wanted, pass {degrees}.", short(angle))));
    }
    if angle > 160.0 && width.min(height) >= 100.0 {
        let size = format!("{} × {}", short(width), short(height));
        found.push(Cause::Pixels.because(format!("The rectangle on the near plane is {size}. That looks like pixels, but it is measured in the world's units: top = near·tan(fovy/2).")));
    } else if y > 150.0 {
        found.push(Cause::Pixels.because(
            "The scales may be focal lengths in pixels. A projection matrix needs 2·fx/width and 2·fy/height.",
        ));
    }
    found
}

/// For a matrix that holds NaN or infinity. `is_bad` tells those cells, in their printed order.
pub fn of_nan(is_bad: &[bool]) -> Finding {
    let bad: Vec<usize> = (0..is_bad.len()).filter(|&index| is_bad[index]).collect();
    let cause = match bad[..] {
        [0] => "In the first cell alone, it comes from the aspect: a height of 0, or whole numbers that divide to 0.",
        [0, 5] => "In the two scales, it comes from a field of view of 0, or from sides that are equal.",
        _ if bad.iter().all(|index| [10, 11, 14].contains(index)) => {
            "In the depth cells, it comes from near = far, or from an infinite far."
        }
        _ => {
            "In a view matrix it comes from the eye on its target, or up along the line of sight. In a projection it comes from near = far, or an aspect of 0."
        }
    };
    Cause::Nan.because(format!("The matrix holds “nan” or “inf”, which is left by a division by zero. {cause}"))
}
