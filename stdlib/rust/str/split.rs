//! Iteration over the matches of a pattern, and over the pieces between them.

use super::pattern::{DoubleEndedPattern, Pattern, Searcher};
use crate::fmt::{self, Debug, Formatter};
use crate::iter::FusedIterator;

impl str {
    /// The pieces between the matches.
    pub fn split<P: Pattern>(&self, pat: P) -> Split<'_, P> {
        Split(Pieces::new(self, pat, true))
    }

    /// The pieces between the matches, from the back.
    pub fn rsplit<P: Pattern>(&self, pat: P) -> RSplit<'_, P> {
        RSplit(Pieces::new(self, pat, true))
    }

    /// Like `split`, but without an empty last piece.
    pub fn split_terminator<P: Pattern>(&self, pat: P) -> SplitTerminator<'_, P> {
        SplitTerminator(Pieces::new(self, pat, false))
    }

    /// `split_terminator` from the back.
    pub fn rsplit_terminator<P: Pattern>(&self, pat: P) -> RSplitTerminator<'_, P> {
        RSplitTerminator(Pieces::new(self, pat, false))
    }

    /// The pieces that end with a match, and what follows the last.
    pub fn split_inclusive<P: Pattern>(&self, pat: P) -> SplitInclusive<'_, P> {
        SplitInclusive(Pieces::new(self, pat, false))
    }

    /// At most `n` pieces between matches; the last holds the rest.
    pub fn splitn<P: Pattern>(&self, n: usize, pat: P) -> SplitN<'_, P> {
        SplitN(Limited { pieces: Pieces::new(self, pat, true), count: n })
    }

    /// At most `n` pieces from the back; the last holds the rest.
    pub fn rsplitn<P: Pattern>(&self, n: usize, pat: P) -> RSplitN<'_, P> {
        RSplitN(Limited { pieces: Pieces::new(self, pat, true), count: n })
    }

    /// The matches, which do not overlap.
    pub fn matches<P: Pattern>(&self, pat: P) -> Matches<'_, P> {
        Matches(Searcher::new(self, pat))
    }

    /// The matches, from the back.
    pub fn rmatches<P: Pattern>(&self, pat: P) -> RMatches<'_, P> {
        RMatches(Searcher::new(self, pat))
    }

    /// The matches, each with its position in bytes.
    pub fn match_indices<P: Pattern>(&self, pat: P) -> MatchIndices<'_, P> {
        MatchIndices(Searcher::new(self, pat))
    }

    /// The matches from the back, each with its position in bytes.
    pub fn rmatch_indices<P: Pattern>(&self, pat: P) -> RMatchIndices<'_, P> {
        RMatchIndices(Searcher::new(self, pat))
    }
}

#[derive(Clone)]
struct Pieces<'a, P> {
    searcher: Searcher<'a, P>,
    /// The text that has not been given out.
    start: usize,
    end: usize,
    keeps_empty_last: bool,
    finished: bool,
}

impl<'a, P: Pattern> Pieces<'a, P> {
    fn new(text: &'a str, pattern: P, keeps_empty_last: bool) -> Self {
        Pieces { searcher: Searcher::new(text, pattern), start: 0, end: text.len(), keeps_empty_last, finished: false }
    }

    fn rest(&mut self) -> Option<&'a str> {
        if self.finished {
            return None;
        }
        self.finished = true;
        if self.keeps_empty_last || self.start < self.end {
            Some(between!(self.searcher.text, self.start, self.end))
        } else {
            None
        }
    }

    fn front(&mut self, with_match: bool) -> Option<&'a str> {
        let Some((start, end)) = self.searcher.next() else { return self.rest() };
        let piece = between!(self.searcher.text, self.start, if with_match { end } else { start });
        self.start = end;
        Some(piece)
    }

    fn back(&mut self, with_match: bool) -> Option<&'a str> {
        loop {
            let Some((start, end)) = self.searcher.next_back() else { return self.rest() };
            let piece = between!(self.searcher.text, end, self.end);
            self.end = if with_match { end } else { start };
            let wanted = self.keeps_empty_last || !piece.is_empty();
            self.keeps_empty_last = true;
            if wanted {
                return Some(piece);
            }
        }
    }
}

#[derive(Clone)]
struct Limited<'a, P> {
    pieces: Pieces<'a, P>,
    count: usize,
}

impl<'a, P: Pattern> Limited<'a, P> {
    fn take(&mut self, from_back: bool) -> Option<&'a str> {
        self.count = self.count.checked_sub(1)?;
        match self.count {
            0 => self.pieces.rest(),
            _ if from_back => self.pieces.back(false),
            _ => self.pieces.front(false),
        }
    }
}

fn located<'a>(text: &'a str, found: Option<(usize, usize)>) -> Option<(usize, &'a str)> {
    let (start, end) = found?;
    Some((start, between!(text, start, end)))
}

macro_rules! pattern_iterators {
    ($($(#[$doc:meta])* $name:ident($state:ident) -> $item:ty, |$it:ident| $text:expr, $next:expr $(, $next_back:expr)?;)*) => {$(
        $(#[$doc])*
        #[derive(Clone)]
        pub struct $name<'a, P: Pattern>($state<'a, P>);

        impl<'a, P: Pattern> Iterator for $name<'a, P> {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                let $it = &mut self.0;
                $next
            }
        }

        $(impl<'a, P: DoubleEndedPattern> DoubleEndedIterator for $name<'a, P> {
            fn next_back(&mut self) -> Option<$item> {
                let $it = &mut self.0;
                $next_back
            }
        })?

        impl<P: Pattern> FusedIterator for $name<'_, P> {}

        impl<P: Pattern> Debug for $name<'_, P> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let $it = &self.0;
                f.debug_struct(stringify!($name)).field("haystack", &$text).finish_non_exhaustive()
            }
        }
    )*};
}
pattern_iterators! {
    /// The iterator of `str::split`.
    Split(Pieces) -> &'a str, |it| it.searcher.text, it.front(false), it.back(false);
    /// The iterator of `str::rsplit`.
    RSplit(Pieces) -> &'a str, |it| it.searcher.text, it.back(false), it.front(false);
    /// The iterator of `str::split_terminator`.
    SplitTerminator(Pieces) -> &'a str, |it| it.searcher.text, it.front(false), it.back(false);
    /// The iterator of `str::rsplit_terminator`.
    RSplitTerminator(Pieces) -> &'a str, |it| it.searcher.text, it.back(false), it.front(false);
    /// The iterator of `str::split_inclusive`.
    SplitInclusive(Pieces) -> &'a str, |it| it.searcher.text, it.front(true), it.back(true);
    /// The iterator of `str::splitn`.
    SplitN(Limited) -> &'a str, |it| it.pieces.searcher.text, it.take(false);
    /// The iterator of `str::rsplitn`.
    RSplitN(Limited) -> &'a str, |it| it.pieces.searcher.text, it.take(true);
    /// The iterator of `str::matches`.
    Matches(Searcher) -> &'a str, |it| it.text, Some(located(it.text, it.next())?.1),
        Some(located(it.text, it.next_back())?.1);
    /// The iterator of `str::rmatches`.
    RMatches(Searcher) -> &'a str, |it| it.text, Some(located(it.text, it.next_back())?.1),
        Some(located(it.text, it.next())?.1);
    /// The iterator of `str::match_indices`.
    MatchIndices(Searcher) -> (usize, &'a str), |it| it.text, located(it.text, it.next()),
        located(it.text, it.next_back());
    /// The iterator of `str::rmatch_indices`.
    RMatchIndices(Searcher) -> (usize, &'a str), |it| it.text, located(it.text, it.next_back()),
        located(it.text, it.next());
}
