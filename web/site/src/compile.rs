//! From Rust to WebAssembly and its JavaScript bindings.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use serde_json::Value;
use wasm_bindgen_cli_support::Bindgen;

use crate::links::Link;

/// The typings name `Symbol.dispose`, which a program for ES2022 would not know.
const DISPOSABLE: &str = "/// <reference lib=\"esnext.disposable\" />\n";

#[derive(Clone, Copy)]
pub enum Effort {
    /// One lightly optimised copy of the solver serves both programs.
    Quick,
    /// Each program has its own profile and features.
    Full,
}

/// The files that these programs add to the site.
pub fn compile(programs: &[Link], effort: Effort) -> Result<Vec<PathBuf>> {
    let mut binaries = Vec::new();
    match effort {
        Effort::Quick => binaries = cargo_build(programs, &["--profile", "quick"])?,
        Effort::Full => {
            for &program in programs {
                let profile = program.get("data-cargo-profile-release").unwrap_or("release");
                let flags = ["--profile", profile, "--manifest-path", program.need("href")?];
                binaries.extend(cargo_build(&[program], &flags)?);
            }
        }
    }
    let mut files = Vec::new();
    for program in programs {
        let name = program.need("data-bin")?;
        let binary = binaries.iter().find(|path| path.ends_with(format!("{name}.wasm")));
        let binary = binary.with_context(|| format!("cargo did not build {name}"))?;
        files.extend(bind(binary, name, program.has("data-typescript"))?);
    }
    Ok(files)
}

fn cargo_build(programs: &[Link], flags: &[&str]) -> Result<Vec<PathBuf>> {
    let mut cargo = Command::new("cargo");
    cargo.args(["build", "--locked", "--target", "wasm32-unknown-unknown"]).args(flags);
    cargo.args(["--message-format", "json-render-diagnostics"]).stderr(Stdio::inherit());
    if programs.iter().any(|program| program.has("data-cargo-no-default-features")) {
        cargo.arg("--no-default-features");
    }
    for program in programs {
        cargo.args(["--bin", program.need("data-bin")?]);
        cargo.args(program.get("data-cargo-features").map(|list| format!("--features={list}")));
    }
    let output = cargo.output().context("cargo could not be started")?;
    ensure!(output.status.success(), "the page does not compile");
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    Ok(messages
        .flatten()
        .filter_map(|message| Some(message["executable"].as_str()?.into()))
        .collect())
}

/// The bindings are kept beside the binary until it changes.
fn bind(binary: &Path, name: &str, has_typings: bool) -> Result<Vec<PathBuf>> {
    let folder = binary.with_extension("bound");
    let endings = ["_bg.wasm", ".js"].into_iter().chain(has_typings.then_some(".d.ts"));
    let files: Vec<_> = endings.map(|ending| folder.join(format!("{name}{ending}"))).collect();
    let built = fs::metadata(binary)?.modified()?;
    let is_current =
        |file| fs::metadata(file).and_then(|file| file.modified()).is_ok_and(|at| at > built);
    if !files.iter().all(is_current) {
        Bindgen::new()
            .input_path(binary)
            .web(true)?
            .typescript(has_typings)
            .omit_default_module_path(false)
            .generate(&folder)?;
        if let Some(typings) = files.get(2) {
            fs::write(typings, DISPOSABLE.to_owned() + &fs::read_to_string(typings)?)?;
        }
    }
    Ok(files)
}
