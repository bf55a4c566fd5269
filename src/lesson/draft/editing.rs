//! Reads TOML as plain data, and writes changed data back so that all else stays as it was typed, comments too.

use crate::text::named::plain;
use serde_json::{Map, Value as Data};
use std::collections::HashSet;
use toml_edit::{Array, ArrayOfTables, InlineTable, Item, Table, TableLike, Value};

/// In characters. A longer list of tables or lists gets a line for each.
const LONGEST_LINE: usize = 70;

pub fn of_table(table: &dyn TableLike) -> Data {
    Data::Object(table.iter().map(|(key, item)| (plain(key), of_item(item))).collect())
}

/// A key that one table has in two spellings. Plain data could hold only one of them.
pub fn repeated_key(table: &dyn TableLike) -> Option<String> {
    let mut seen = HashSet::new();
    for (key, item) in table.iter() {
        let within = match item {
            Item::Table(table) => repeated_key(table),
            Item::ArrayOfTables(tables) => tables.iter().find_map(|table| repeated_key(table)),
            Item::Value(value) => repeated_key_in(value),
            Item::None => None,
        };
        if within.is_some() || !seen.insert(plain(key)) {
            return within.or(Some(key.into()));
        }
    }
    None
}

fn repeated_key_in(value: &Value) -> Option<String> {
    match value {
        Value::Array(items) => items.iter().find_map(repeated_key_in),
        Value::InlineTable(table) => repeated_key(table),
        _ => None,
    }
}

fn of_item(item: &Item) -> Data {
    match item {
        Item::None => Data::Null,
        Item::Value(value) => of_value(value),
        Item::Table(table) => of_table(table),
        Item::ArrayOfTables(tables) => tables.iter().map(|table| of_table(table)).collect(),
    }
}

pub fn of_value(value: &Value) -> Data {
    match value {
        Value::String(text) => text.value().as_str().into(),
        Value::Integer(number) => (*number.value()).into(),
        Value::Float(number) if number.value().is_finite() => (*number.value()).into(),
        // A lesson may quote any number.
        Value::Float(number) => number.value().to_string().to_lowercase().into(),
        Value::Boolean(flag) => (*flag.value()).into(),
        Value::Datetime(date) => date.value().to_string().into(),
        Value::Array(items) => items.iter().map(of_value).collect(),
        Value::InlineTable(table) => of_table(table),
    }
}

pub fn to_value(data: &Data) -> Value {
    match data {
        Data::Null => "".into(),
        Data::Bool(flag) => (*flag).into(),
        Data::Number(number) => number.as_i64().map_or(number.as_f64().unwrap_or_default().into(), Value::from),
        Data::String(text) => text.into(),
        Data::Array(items) => items.iter().map(to_value).collect::<Array>().into(),
        Data::Object(entries) => {
            entries.iter().map(|(key, data)| (key, to_value(data))).collect::<InlineTable>().into()
        }
    }
}

/// Makes a table hold `data`, touching only what differs. A new table within it is written with dotted keys.
pub fn change_table(table: &mut dyn TableLike, data: &Map<String, Data>, is_inline: bool) {
    let spellings: Vec<(String, String)> = table.iter().map(|(key, _)| (plain(key), key.into())).collect();
    for (_, spelling) in spellings.iter().filter(|(key, _)| !data.contains_key(key)) {
        table.remove(spelling);
    }
    for (key, data) in data {
        let spelling = spellings.iter().find(|(known, _)| known == key).map_or(key, |(_, spelling)| spelling);
        match table.get_mut(spelling) {
            Some(item) => change_item(item, data, is_inline),
            None => _ = table.insert(key, new_item(data, is_inline)),
        }
    }
}

fn new_item(data: &Data, is_inline: bool) -> Item {
    match data {
        Data::Object(entries) if !is_inline && !entries.is_empty() => {
            let mut table = Table::new();
            table.set_dotted(true);
            change_table(&mut table, entries, false);
            table.into()
        }
        _ => {
            let mut value = to_value(data);
            if let Value::Array(items) = &mut value
                && !is_inline
            {
                spread(items);
            }
            value.into()
        }
    }
}

fn spread(items: &mut Array) {
    let is_nested = items.iter().any(|item| item.is_array() || item.is_inline_table());
    let text = items.to_string();
    if is_nested && (text.len() > LONGEST_LINE || text.contains('\n')) {
        for item in items
            .iter_mut()
            .filter(|item| !item.decor().prefix().and_then(|raw| raw.as_str()).is_some_and(|raw| raw.contains('\n')))
        {
            item.decor_mut().set_prefix("\n  ");
        }
        if !text.contains('\n') {
            items.set_trailing_comma(true);
            items.set_trailing("\n");
        }
    }
}

fn change_item(item: &mut Item, data: &Data, is_inline: bool) {
    match (&mut *item, data) {
        (item, _) if of_item(item) == *data => {}
        // A table of dotted keys is not written at all once it is empty.
        (Item::Table(table), Data::Object(entries)) if !entries.is_empty() => change_table(table, entries, false),
        (Item::ArrayOfTables(tables), Data::Array(items)) if !items.is_empty() && items.iter().all(Data::is_object) => {
            change_tables(tables, items)
        }
        (Item::Value(value), _) => {
            change_value(value, data);
            if let Value::Array(items) = value
                && !is_inline
            {
                spread(items);
            }
        }
        _ => *item = new_item(data, is_inline),
    }
}

fn change_value(value: &mut Value, data: &Data) {
    match (&mut *value, data) {
        (value, _) if of_value(value) == *data => {}
        (Value::InlineTable(table), Data::Object(entries)) => change_table(table, entries, true),
        (Value::Array(array), Data::Array(items)) => {
            let old: Vec<Value> = array.iter().cloned().collect();
            let sources = sources(&old.iter().map(of_value).collect::<Vec<_>>(), items);
            array.clear();
            for (data, source) in items.iter().zip(sources) {
                let mut value = source.map_or_else(|| to_value(data), |index| old[index].clone());
                change_value(&mut value, data);
                array.push_formatted(value);
            }
        }
        _ => {
            let around = value.decor().clone();
            *value = to_value(data);
            *value.decor_mut() = around;
        }
    }
}

fn change_tables(tables: &mut ArrayOfTables, items: &[Data]) {
    let old: Vec<Table> = tables.iter().cloned().collect();
    let sources = sources(&old.iter().map(|table| of_table(table)).collect::<Vec<_>>(), items);
    let is_in_order = sources.iter().flatten().is_sorted();
    tables.clear();
    for (data, source) in items.iter().filter_map(Data::as_object).zip(sources) {
        let mut table = source.map_or_else(Table::new, |index| old[index].clone());
        change_table(&mut table, data, false);
        if !is_in_order {
            forget_position(&mut table);
        }
        tables.push(table);
    }
}

/// A table is otherwise written where it was read.
fn forget_position(table: &mut Table) {
    table.set_position(None);
    for (_, item) in table.iter_mut() {
        match item {
            Item::Table(inner) => forget_position(inner),
            Item::ArrayOfTables(tables) => {
                for inner in tables.iter_mut() {
                    forget_position(inner);
                }
            }
            _ => {}
        }
    }
}

/// For each new item, the old one that it comes from: an equal one, or else the one that stood in its place.
fn sources(old: &[Data], new: &[Data]) -> Vec<Option<usize>> {
    let mut sources: Vec<Option<usize>> =
        (0..new.len()).map(|index| Some(index).filter(|_| old.get(index) == Some(&new[index]))).collect();
    for may_differ in [false, true] {
        for index in 0..new.len() {
            if sources[index].is_none() {
                let fits = |other: &usize| if may_differ { *other == index } else { old[*other] == new[index] };
                sources[index] = (0..old.len()).filter(fits).find(|other| !sources.contains(&Some(*other)));
            }
        }
    }
    sources
}
