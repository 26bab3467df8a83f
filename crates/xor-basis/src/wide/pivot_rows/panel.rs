//! The rows whose pivots lie in one word, and the loops that add them.

/// As many words as stay in vector registers, with room to spare.
pub(super) const BLOCK_WORDS: usize = 16;

/// A set of places within a panel, or of the rows with those pivots: bit `i` stands for place `i`.
/// That is the reverse of a vector's word, since the lowest bit is the quickest to find.
pub(crate) type Places = u64;

/// The members of `set`, from the left.
#[inline]
pub(crate) fn places(mut set: Places) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        place
    })
}

/// Aligned, so that no load straddles two cache lines.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Block([u64; BLOCK_WORDS]);

impl Block {
    #[inline(always)]
    fn of(words: &[u64]) -> Self {
        let mut block = [0; BLOCK_WORDS];
        block.copy_from_slice(words);
        Block(block)
    }

    #[inline(always)]
    fn add(&mut self, other: &Block) {
        for (word, other) in self.0.iter_mut().zip(&other.0) {
            *word ^= other;
        }
    }
}

/// Each row is kept as a *tail*: its blocks from the one that holds the pivot on.
#[derive(Clone)]
pub(super) struct Panel {
    pub(super) pivots: Places,
    /// The tails, in the order in which they came.
    blocks: Vec<Block>,
    tail_len: usize,
    /// For each pivot, how many rows came before its own.
    turns: [u8; 64],
}

impl Panel {
    pub(super) const EMPTY: Panel = Panel {
        pivots: 0,
        blocks: Vec::new(),
        tail_len: 0,
        turns: [0; 64],
    };

    /// Where the tail with the pivot `place` starts.
    #[inline(always)]
    fn start(&self, place: usize) -> usize {
        self.turns[place] as usize * self.tail_len
    }

    pub(super) fn push(&mut self, tail: &[u64], place: usize) {
        self.turns[place] = self.pivots.count_ones() as u8;
        self.pivots |= 1 << place;
        self.tail_len = tail.len() / BLOCK_WORDS;
        self.blocks
            .extend(tail.chunks_exact(BLOCK_WORDS).map(Block::of));
    }

    pub(super) fn pop(&mut self, place: usize) {
        self.pivots ^= 1 << place;
        self.blocks.truncate(self.start(place));
    }

    #[inline(always)]
    pub(super) fn add_to(&self, tail: &mut [u64], chosen: Places) {
        for (at, words) in tail.chunks_exact_mut(BLOCK_WORDS).enumerate() {
            let mut sum = Block::of(words);
            for place in places(chosen) {
                sum.add(&self.blocks[self.start(place) + at]);
            }
            words.copy_from_slice(&sum.0);
        }
    }

    #[inline(always)]
    pub(super) fn exchange(&mut self, tail: &mut [u64], chosen: Places, replaced: Places) {
        for (at, words) in tail.chunks_exact_mut(BLOCK_WORDS).enumerate() {
            let mut sum = Block::of(words);
            for place in places(chosen) {
                let index = self.start(place) + at;
                let (row, before) = (&mut self.blocks[index], sum);
                sum.add(row);
                if replaced >> place & 1 == 1 {
                    *row = before;
                }
            }
            words.copy_from_slice(&sum.0);
        }
    }

    /// The rows that have `mask` in the given word of their tails.
    pub(super) fn rows_with(&self, word: usize, mask: u64) -> Places {
        places(self.pivots).fold(0, |found, place| {
            found | ((self.blocks[self.start(place)].0[word] & mask != 0) as u64) << place
        })
    }

    pub(super) fn spread(&mut self, source: usize, chosen: Places) {
        for at in 0..self.tail_len {
            let block = self.blocks[self.start(source) + at];
            for place in places(chosen) {
                let index = self.start(place) + at;
                self.blocks[index].add(&block);
            }
        }
    }

    /// Whether `tail` shares an odd number of ones with the row that has the pivot `place`.
    pub(super) fn dot(&self, place: usize, tail: &[u64]) -> bool {
        let mut shared = 0;
        let blocks = &self.blocks[self.start(place)..];
        for (block, words) in blocks.iter().zip(tail.chunks_exact(BLOCK_WORDS)) {
            shared ^= (block.0.iter().zip(words)).fold(0, |sum, (a, b)| sum ^ (a & b));
        }
        shared.count_ones() % 2 == 1
    }
}
