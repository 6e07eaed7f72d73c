//! Files and standard input, as UTF-8.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;

/// UTF-16 with a byte-order mark is converted. Other bytes pass as they are, for [`text`] to judge.
pub fn open(path: Option<&Path>) -> io::Result<impl BufRead + Send + use<>> {
    let source: Box<dyn Read + Send> = match path.filter(|&path| path != Path::new("-")) {
        None => Box::new(io::stdin()),
        Some(path) => {
            let named =
                |error: io::Error| io::Error::other(format!("cannot open {path:?}: {error}"));
            Box::new(File::open(path).map_err(named)?)
        }
    };
    Ok(BufReader::new(
        DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(source),
    ))
}

/// `bytes` begin at line `first_line`.
pub fn text(bytes: &[u8], first_line: usize) -> Result<&str, String> {
    std::str::from_utf8(bytes).map_err(|error| {
        let line =
            first_line + bytes[..error.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count();
        format!("line {line} is not UTF-8; save the file as UTF-8")
    })
}
