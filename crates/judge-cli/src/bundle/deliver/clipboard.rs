//! `--copy`. Under X11 the clipboard's text lives in the process that copied it, so there a
//! second process of this program stays behind until something else is copied.

use anyhow::{Context, Result, ensure};
use arboard::Clipboard;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, ExitCode, Stdio};

const HOLDER_VARIABLE: &str = "CARGO_JUDGE_HOLDS_CLIPBOARD";
const READY: &str = "ready";

/// Fails if there is no clipboard, and leaves it as it is if there is.
pub fn check() -> Result<()> {
    let has_display = std::env::var_os("DISPLAY").is_some_and(|name| !name.is_empty());
    ensure!(
        has_display || !cfg!(target_os = "linux"),
        "there is no display, as DISPLAY is not set"
    );
    Clipboard::new()?;
    Ok(())
}

pub fn copy(text: &str) -> Result<()> {
    if !cfg!(target_os = "linux") {
        return Ok(Clipboard::new()?.set_text(text)?);
    }
    let mut holder = Command::new(std::env::current_exe()?)
        .env(HOLDER_VARIABLE, "1")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()?;
    let pipes = holder.stdin.take().zip(holder.stdout.take());
    let (mut request, reply) = pipes.context("no pipe to the clipboard's holder")?;
    request.write_all(text.as_bytes())?;
    drop(request);
    let reply = BufReader::new(reply).lines().next();
    let reply = reply.context("the clipboard's holder ended early")??;
    ensure!(reply == READY, "{reply}");
    Ok(())
}

pub fn is_holder() -> bool {
    std::env::var_os(HOLDER_VARIABLE).is_some()
}

/// Copies stdin, and answers on stdout with one line: [`READY`] or what went wrong.
pub fn hold() -> ExitCode {
    let serve = || -> Result<()> {
        let text = std::io::read_to_string(std::io::stdin())?;
        let mut clipboard = Clipboard::new()?;
        clipboard.set_text(&text)?;
        writeln!(std::io::stdout(), "{READY}")?;
        #[cfg(target_os = "linux")]
        arboard::SetExtLinux::wait(clipboard.set()).text(text)?;
        Ok(())
    };
    match serve() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            let _ = writeln!(std::io::stdout(), "{error}");
            ExitCode::FAILURE
        }
    }
}
