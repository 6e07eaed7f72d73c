//! Terms of art, each in one line.

const TERMS: [(&str, &str); 8] = [
    (
        "nunchaku",
        "A row of triples, each sharing one vertex with the next, that ends on both sides in a pair or in a vertex of Maker's.",
    ),
    ("necklace", "A ring of triples in which one shared vertex is Maker's."),
    ("pairing", "Separate pairs of vertices, with a whole pair in every edge."),
    ("live edge", "An edge in which Breaker has no vertex."),
    ("potential", "The sum over live edges of ½ to the power of their free vertices."),
    ("threat", "A move that leaves an edge one vertex short of full."),
    ("round", "One move by Maker and one by Breaker."),
    ("rank", "The most free vertices that any live edge has."),
];

/// The terms that `sentence` uses, with their meanings.
pub fn terms_in(sentence: &str) -> impl Iterator<Item = (&'static str, &'static str)> {
    TERMS.into_iter().filter(move |(term, _)| sentence.contains(&format!(" {term}")))
}
