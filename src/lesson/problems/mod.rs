//! Problems of exam size, made from a seed. The same seed gives the same problem on every machine.

mod dice;
mod numbers;
mod paper;
mod question;
mod sitting;
mod topics;
mod usage;

pub use paper::{MOST_PAPERS, MOST_QUESTIONS, Paper, Quiz};
pub use question::{Part, Question};
pub use sitting::{Exercise, Sitting, Try};
pub use topics::{TOPICS, Topic};
