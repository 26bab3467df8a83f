//! A small hash.

use std::collections::hash_map::RandomState;
use std::hash::{BuildHasher, Hasher};

/// A one-to-one map of 64 bits that respects neither sums nor XORs.
#[inline]
pub(crate) fn scramble(bits: u64) -> u64 {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    let product = bits.wrapping_mul(ODD);
    let product = (product ^ product >> 32).wrapping_mul(ODD);
    product ^ product >> 32
}

/// A hash of vertices. Its seed is random, so that no input can be prepared against it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct VertexHash(u64);

impl VertexHash {
    pub(crate) fn new() -> Self {
        VertexHash(RandomState::new().build_hasher().finish())
    }

    #[inline]
    pub(crate) fn of(self, vertex: usize) -> u64 {
        scramble(self.0 ^ vertex as u64)
    }
}

impl BuildHasher for VertexHash {
    type Hasher = Self;

    #[inline]
    fn build_hasher(&self) -> Self {
        *self
    }
}

impl Hasher for VertexHash {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u32(byte.into()));
    }

    #[inline]
    fn write_u32(&mut self, vertex: u32) {
        self.0 = self.of(vertex as usize);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}
