//! What operators and functions do to numbers and to vectors.

use super::tokens::SIDE_BY_SIDE;
use Quantity::{Number, Vector};
use glam::{DQuat, DVec3};

/// The value of part of an expression.
#[derive(Clone, Copy, Debug)]
pub enum Quantity {
    Number(f64),
    Vector(DVec3),
}

impl Quantity {
    pub fn number(self) -> Result<f64, String> {
        match self {
            Number(number) => Ok(number),
            Vector(_) => Err("A vector stands where a number should.".into()),
        }
    }

    pub fn vector(self) -> Result<DVec3, String> {
        match self {
            Vector(vector) => Ok(vector),
            Number(_) => Err("A number stands where a vector should, such as (1, 0, 2) or eye + 2*u.".into()),
        }
    }
}

pub fn apply(sign: &str, a: Quantity, b: Quantity) -> Result<Quantity, String> {
    Ok(match (a, sign, b) {
        (Number(a), _, Number(b)) => Number(on_numbers(sign, a, b)),
        (Vector(a), "+", Vector(b)) => Vector(a + b),
        (Vector(a), "-", Vector(b)) => Vector(a - b),
        (Vector(vector), "*", Number(factor)) | (Number(factor), "*", Vector(vector)) => Vector(vector * factor),
        (Vector(vector), "/", Number(divisor)) => Vector(vector / divisor),
        _ => return Err(format!("“{sign}” cannot join these. Vectors are added, or multiplied by numbers.")),
    })
}

pub fn call(name: &str, arguments: &[Quantity]) -> Result<Quantity, String> {
    Ok(match (name, arguments) {
        ("dot", [Vector(a), Vector(b)]) => Number(a.dot(*b)),
        ("cross", [Vector(a), Vector(b)]) => Vector(a.cross(*b)),
        ("length", [Vector(a)]) => Number(a.length()),
        ("unit", [Vector(a)]) => Vector(*a / a.length()),
        ("turn", [Vector(a), Vector(axis), Number(angle)]) => {
            Vector(DQuat::from_scaled_axis(axis.normalize_or_zero() * angle.to_radians()) * *a)
        }
        _ => {
            let numbers: Vec<f64> = arguments.iter().map(|argument| argument.number()).collect::<Result<_, _>>()?;
            Number(call_on_numbers(name, &numbers)?)
        }
    })
}

pub fn is_true(value: f64) -> bool {
    value.abs() > 0.0
}

fn on_numbers(sign: &str, a: f64, b: f64) -> f64 {
    let equal = a == b || (a - b).abs() <= 1e-9 * a.abs().min(b.abs()).max(1.0);
    match sign {
        "+" => a + b,
        "-" => a - b,
        "*" | SIDE_BY_SIDE => a * b,
        "/" => a / b,
        "^" => a.powf(b),
        "or" => f64::from(is_true(a) || is_true(b)),
        "and" => f64::from(is_true(a) && is_true(b)),
        "<" => f64::from(a < b),
        ">" => f64::from(a > b),
        "<=" => f64::from(a < b || equal),
        ">=" => f64::from(a > b || equal),
        "==" => f64::from(equal),
        _ => f64::from(!equal),
    }
}

fn call_on_numbers(name: &str, arguments: &[f64]) -> Result<f64, String> {
    Ok(match (name, arguments) {
        ("sin", [a]) => a.to_radians().sin(),
        ("cos", [a]) => a.to_radians().cos(),
        ("tan", [a]) => a.to_radians().tan(),
        ("cot", [a]) => a.to_radians().cos() / a.to_radians().sin(),
        ("asin", [a]) => a.asin().to_degrees(),
        ("acos", [a]) => a.acos().to_degrees(),
        ("atan", [a]) => a.atan().to_degrees(),
        ("sqrt", [a]) => a.sqrt(),
        ("abs", [a]) => a.abs(),
        ("floor", [a]) => a.floor(),
        ("min", [a, b]) => a.min(*b),
        ("max", [a, b]) => a.max(*b),
        ("close", [a, b, tolerance]) => f64::from((a - b).abs() <= *tolerance),
        _ => return Err(format!("No function “{name}” takes {} argument(s).", arguments.len())),
    })
}
