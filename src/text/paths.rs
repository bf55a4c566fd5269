//! Paths as text, so that they work the same on a disk and in a browser.

use super::named::plain;

pub fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

/// The file's name without its extension.
pub fn stem(path: &str) -> &str {
    file_name(path).rsplit_once('.').map_or(file_name(path), |(stem, _)| stem)
}

/// A title as the name of a file, without an extension; or `fallback` if no letter of it is left.
pub fn stem_from_title(title: &str, fallback: &str) -> String {
    let stem = plain(title).replace(|c: char| !c.is_alphanumeric() && c != '-', "");
    if stem.contains(char::is_alphanumeric) { stem } else { fallback.into() }
}

pub fn extension(path: &str) -> String {
    file_name(path).rsplit_once('.').map_or(String::new(), |(_, extension)| extension.to_lowercase())
}

fn is_absolute(path: &str) -> bool {
    path.starts_with(['/', '\\']) || path.as_bytes().get(1) == Some(&b':')
}

/// The network share that a path is on, such as `server/share`, in lower case.
pub fn share(path: &str) -> Option<String> {
    let path = path.replace('\\', "/").to_lowercase();
    let rest = path.strip_prefix("//").or_else(|| path.strip_prefix("/??/"))?;
    // Windows has a long form too: //?/UNC/server/share.
    let rest = rest.trim_start_matches("?/").trim_start_matches("unc/");
    Some(rest.split('/').take(2).collect::<Vec<_>>().join("/"))
}

/// The path that `reference` names when it is written in the file at `from`. An address, or a network share other than
/// the one that file is on, is refused, so that opening a file never reaches a machine that the user did not choose.
pub fn beside(from: &str, reference: &str) -> Result<String, String> {
    let path = joined(from, &reference.replace('\\', "/"));
    if reference.contains("://") || share(&path).is_some_and(|wanted| Some(wanted) != share(from)) {
        return Err(format!(
            "“{reference}” is on a network. Only files on this machine, or beside this one, are read."
        ));
    }
    Ok(path)
}

fn joined(from: &str, reference: &str) -> String {
    if is_absolute(reference) {
        return reference.into();
    }
    let mut folder = &from[..from.len() - file_name(from).len()];
    let mut rest = reference.trim_start_matches("./");
    while let (Some(up), Some(inner)) = (rest.strip_prefix("../"), folder.strip_suffix(['/', '\\']))
        && !["", ".", ".."].contains(&file_name(inner))
    {
        folder = &inner[..inner.len() - file_name(inner).len()];
        rest = up;
    }
    format!("{folder}{rest}")
}

/// How the file at `from` should refer to `path`. Both are absolute, or both start from one folder.
pub fn relative(from: &str, path: &str) -> String {
    let (from_parts, parts): (Vec<&str>, Vec<&str>) =
        (from.split(['/', '\\']).collect(), path.split(['/', '\\']).collect());
    let folders = from_parts.len() - 1;
    let shared = from_parts[..folders].iter().zip(&parts).take_while(|(a, b)| a == b).count();
    if share(from) != share(path) || (shared == 0 && (is_absolute(path) || is_absolute(from))) {
        return path.to_owned();
    }
    "../".repeat(folders - shared) + &parts[shared..].join("/")
}
