//! Boards as files.

pub mod text;
