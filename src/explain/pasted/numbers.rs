//! The numbers in a pasted text, and what stands between them.

/// What stands before a number. A wider gap counts for more.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    /// Spaces, commas and the like.
    Soft,
    /// A bracket, or the end of a line.
    Hard,
    Word,
}

/// One number as it was printed.
#[derive(Clone, Copy, Debug)]
pub struct Number {
    pub value: f64,
    /// The place of its last digit, as a power of ten. `None` for a whole number or a fraction, which may be exact.
    pub last_place: Option<i32>,
    pub digits: i32,
    pub gap: Gap,
    pub line: usize,
    /// Where it starts, in bytes.
    pub start: usize,
}

/// The text without its comments and its TeX, and with decimal points.
pub fn plain(text: &str) -> String {
    let mut text = text.replace(['−', '–'], "-").replace("}{", "/");
    for fraction in ["\\dfrac{", "\\tfrac{", "\\frac{"] {
        text = text.replace(fraction, "");
    }
    for (open, close, left) in [("\u{1b}[", "m", ""), ("/*", "*/", " "), ("//", "\n", "\n"), ("\\\\[", "]", "\n")] {
        let (mut kept, mut rest) = (String::new(), text.as_str());
        while let Some((before, after)) = rest.split_once(open) {
            kept += before;
            kept += left;
            rest = after.split_once(close).map_or("", |(_, after)| after);
        }
        text = kept + rest;
    }
    text = text.replace("\\\\", "\n");
    if has_decimal_commas(&text) { with_decimal_points(&text) } else { text }
}

/// A comma between digits is a decimal one, unless the same run of digits has another comma or a point.
fn has_decimal_commas(text: &str) -> bool {
    let runs = text.split(|c: char| !c.is_ascii_digit() && !",.-".contains(c)).map(|run| run.trim_matches([',', '.']));
    let marks: Vec<usize> = runs.filter(|run| run.contains(',')).map(|run| run.matches([',', '.']).count()).collect();
    marks.len() >= 2 && marks.iter().all(|count| *count == 1)
}

fn with_decimal_points(text: &str) -> String {
    let chars: Vec<char> = text.chars().collect();
    let is_digit = |index: usize| chars.get(index).is_some_and(char::is_ascii_digit);
    let is_decimal = |index: usize| chars[index] == ',' && is_digit(index.wrapping_sub(1)) && is_digit(index + 1);
    (0..chars.len()).map(|index| if is_decimal(index) { '.' } else { chars[index] }).collect()
}

/// Every number that is not part of a name (`mat4x4`), a size (`4×4`), a key (`3:`), a date or a time.
pub fn find(text: &str) -> Vec<Number> {
    let (mut found, mut start, mut line, mut gap) = (Vec::<Number>::new(), 0, 0, Gap::Word);
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        let length = match (leading(rest), first) {
            (Some((number, length)), _) if !is_noise(&rest[..length], &rest[length..]) => {
                match found.last_mut() {
                    Some(above) if gap == Gap::Soft && text[..start].trim_end_matches(' ').ends_with('/') => {
                        (above.value, above.last_place) = (above.value / number.value, None);
                    }
                    _ => found.push(Number { gap, line, start, ..number }),
                }
                gap = Gap::Soft;
                length
            }
            (Some(_), _) => {
                gap = Gap::Word;
                let is_stamp = |c: char| c.is_alphanumeric() || ":-+./×".contains(c);
                // After a key comes a value, which must be kept.
                let key = rest.find(':').filter(|colon| is_key(rest, *colon));
                key.unwrap_or_else(|| rest.find(|c: char| !is_stamp(c)).unwrap_or(rest.len()))
            }
            (None, _) if first.is_alphabetic() || "_$#".contains(first) => {
                gap = Gap::Word;
                let after = &rest[first.len_utf8()..];
                first.len_utf8() + after.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(after.len())
            }
            (None, _) => {
                line += usize::from(first == '\n');
                gap = gap.max(if "\n()[]{}<>=".contains(first) { Gap::Hard } else { Gap::Soft });
                first.len_utf8()
            }
        };
        start += length;
    }
    found
}

/// As in `3: 0.5` or `"3":0.5`, but not `09:15:42`.
fn is_key(text: &str, colon: usize) -> bool {
    let after = text[colon + 1..].trim_start_matches(|c: char| c.is_ascii_digit());
    colon <= 3
        && text[..colon].trim_end_matches('"').bytes().all(|byte| byte.is_ascii_digit())
        && !after.starts_with(':')
}

fn is_noise(number: &str, after: &str) -> bool {
    let mut next = after.chars();
    let (first, is_digit_next) = (next.next(), next.next().is_some_and(|c| c.is_ascii_digit()));
    let is_whole = number.bytes().all(|byte| byte.is_ascii_digit());
    let is_date = number.len() > 1 && first == Some('-') || number.len() == 4 && first == Some('/');
    is_whole
        && (first == Some(':')
            || after.starts_with("\":")
            || is_digit_next && (is_date || matches!(first, Some('x' | '×'))))
}

/// The number at the start of a text, and its length. NaN and infinity are numbers here, in each way that C prints them.
fn leading(text: &str) -> Option<(Number, usize)> {
    let number = |value, last_place, digits| Number { value, last_place, digits, gap: Gap::Soft, line: 0, start: 0 };
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    for word in ["nan(ind)", "nanf", "nan", "infinity", "inf", "∞", "1.#ind", "1.#qnan", "1.#inf"] {
        let is_whole_word = || !unsigned[word.len()..].starts_with(char::is_alphabetic);
        if unsigned.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word)) && is_whole_word() {
            let zeros = unsigned[word.len()..].bytes().take_while(|byte| *byte == b'0').count();
            let value = if word.contains("inf") || word == "∞" { f64::INFINITY } else { f64::NAN };
            return Some((number(value, None, 0), text.len() - unsigned.len() + word.len() + zeros));
        }
    }
    let run = text.bytes().take(64).take_while(|byte| byte.is_ascii_digit() || b"+-.eE".contains(byte)).count();
    let (value, length) = (1..=run).rev().find_map(|length| Some((text[..length].parse().ok()?, length)))?;
    let (mantissa, exponent) = text[..length].split_once(['e', 'E']).unwrap_or((&text[..length], "0"));
    let decimals = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len() as i32);
    let place = exponent.parse::<i32>().unwrap_or(0).clamp(-300, 300) - decimals;
    let digits = mantissa.trim_start_matches(['-', '+', '0', '.']).bytes().filter(u8::is_ascii_digit).count();
    let mut after = text[length..].chars();
    let has_suffix =
        after.next().is_some_and(|c| "fFd".contains(c)) && !after.next().is_some_and(char::is_alphanumeric);
    Some((
        number(value, Some(place).filter(|_| decimals > 0 || place < 0), digits as i32),
        length + usize::from(has_suffix),
    ))
}

/// By how much each of a matrix's numbers may be off.
///
/// A program prints either so many decimals or so many digits, and may drop the zeros at the end. So the longest
/// number tells how far all of them were rounded.
pub fn errors(numbers: &[Number]) -> Vec<f64> {
    /// The matrix was most likely worked out in `f32`.
    const ARITHMETIC: f64 = 2e-7;
    let rounded = || numbers.iter().filter(|number| number.last_place.is_some());
    // “1.0” is how many languages write an exact 1.
    let has_fraction = rounded().any(|number| number.value.fract() != 0.0 || number.last_place < Some(-1));
    let finest = rounded().filter_map(|number| number.last_place).min().filter(|_| has_fraction);
    let digits = rounded().map(|number| number.digits).max().unwrap_or(0);
    let error = |number: &Number| {
        let size = number.value.abs();
        let by_digits = if size.is_normal() { size.log10().floor() as i32 + 1 - digits } else { i32::MIN };
        let place = finest.map(|finest| finest.max(by_digits).min(number.last_place.unwrap_or(0)));
        place.map_or(0.0, |place| 0.5 * 10_f64.powi(place)) + ARITHMETIC * size
    };
    numbers.iter().map(error).collect()
}
