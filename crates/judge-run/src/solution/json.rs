//! Reading cargo's messages, in which a missing field counts as an empty one.

use std::collections::HashMap;
pub use tinyjson::JsonValue as Value;

pub fn field<'a>(object: &'a Value, key: &str) -> &'a Value {
    let fields: Option<&HashMap<_, _>> = object.get();
    fields.and_then(|it| it.get(key)).unwrap_or(&Value::Null)
}

pub fn string(value: &Value) -> Option<&str> {
    value.get().map(String::as_str)
}

pub fn text<'a>(object: &'a Value, key: &str) -> &'a str {
    string(field(object, key)).unwrap_or_default()
}

pub fn items<'a>(object: &'a Value, key: &str) -> std::slice::Iter<'a, Value> {
    field(object, key)
        .get()
        .map(|list: &Vec<_>| list.iter())
        .unwrap_or_default()
}
