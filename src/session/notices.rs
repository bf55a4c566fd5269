//! Messages for the user.

/// For each line of a notice.
const SECONDS: f64 = 4.0;
const MOST_NOTICES: usize = 4;
const MOST_WARNINGS: usize = 6;

/// One message. An error stays until it is dismissed, and any other goes by itself.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: String,
    pub is_error: bool,
    /// When it was first shown.
    since: Option<f64>,
}

/// The messages on show, oldest first.
#[derive(Default)]
pub struct Notices {
    pub list: Vec<Notice>,
}

impl Notices {
    pub fn tell(&mut self, text: impl Into<String>) {
        self.list.push(Notice { text: text.into(), is_error: false, since: None });
    }

    /// One notice for all of a file's warnings.
    pub fn warn(&mut self, warnings: &[String]) {
        let mut lines = warnings[..warnings.len().min(MOST_WARNINGS)].to_vec();
        if warnings.len() > MOST_WARNINGS {
            lines.push(format!("There are {} more, which “viewlab check” lists.", warnings.len() - MOST_WARNINGS));
        }
        if !lines.is_empty() {
            self.tell(lines.join("\n"));
        }
    }

    pub fn fail(&mut self, text: impl ToString) {
        let text = text.to_string();
        self.list.retain(|notice| notice.text != text);
        self.list.push(Notice { text, is_error: true, since: None });
    }

    /// Drops those that have had their time.
    pub fn expire(&mut self, now: f64) {
        self.list.retain_mut(|notice| {
            notice.is_error || now - *notice.since.get_or_insert(now) < SECONDS * notice.text.lines().count() as f64
        });
        self.list.drain(..self.list.len().saturating_sub(MOST_NOTICES));
    }
}
