//! Reads requests, and the files that they name, from disk.

use super::failure;
use crate::Refusal;
use crate::formats::text;
use base64::Engine;
use serde_json::{Value, json};
use std::io::{self, Read};
use std::path::Path;

/// More than any reader takes, so that a wrong path cannot fill the memory.
const MOST_BYTES: u64 = 256 << 20;

fn read(path: &str) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    let source: io::Result<Box<dyn Read>> = match path {
        "-" => Ok(Box::new(io::stdin())),
        _ => std::fs::File::open(path).map(|file| Box::new(file) as _),
    };
    source
        .and_then(|source| source.take(MOST_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|why| format!("{path}: {why}"))?;
    if bytes.len() as u64 > MOST_BYTES {
        Err(format!("{path} is over the limit of {} MB", MOST_BYTES >> 20))
    } else {
        Ok(bytes)
    }
}

pub(crate) fn read_request(path: &str) -> Result<Value, Refusal> {
    let bytes = read(path).map_err(|why| failure("request", why))?;
    serde_json::from_str(&text::decode(&bytes))
        .map_err(|why| failure("request", format!("This is not valid JSON: {why}.")))
}

/// Replaces each input of the form `{"path": …}` with the file's contents.
pub(crate) fn load_paths(request: &mut Value) -> Result<(), Refusal> {
    for (key, input) in
        request.get_mut("inputs").and_then(Value::as_object_mut).into_iter().flatten()
    {
        if let Some(path) = input.get("path").and_then(Value::as_str) {
            let name = Path::new(path).file_name().unwrap_or_default().to_string_lossy();
            *input = match String::from_utf8(read(path).map_err(|why| failure(key, why))?) {
                Ok(text) => json!({"name": name, "text": text}),
                Err(other) => {
                    json!({"name": name, "base64": base64::engine::general_purpose::STANDARD.encode(other.as_bytes())})
                }
            };
        }
    }
    Ok(())
}
