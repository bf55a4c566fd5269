//! A mesh that is ready to be drawn and picked, as bytes, so that one thread of a browser can hand it to another.
//! The bytes are the program's own, and never come from a file.

use super::bvh::Bvh;
use super::{Mesh, Triangles};
use bytemuck::{Pod, cast_slice, pod_collect_to_vec};
use glam::{DVec3, Vec3};
use std::sync::{Arc, OnceLock};

/// Appends a list, after its length.
pub fn put<T: Pod>(bytes: &mut Vec<u8>, items: &[T]) {
    bytes.extend((size_of_val(items) as u32).to_le_bytes());
    bytes.extend_from_slice(cast_slice(items));
}

/// Takes the next list from the front.
pub fn take<T: Pod>(bytes: &mut &[u8]) -> Option<Vec<T>> {
    let length = u32::from_le_bytes(bytes.split_off(..4)?.try_into().ok()?);
    Some(pod_collect_to_vec(bytes.split_off(..length as usize)?))
}

impl Mesh {
    pub(super) fn pack(&self, bytes: &mut Vec<u8>) {
        let bvh = self.bvh.get_or_init(|| Bvh::new(&self.triangles));
        put(bytes, &[self.origin, self.min, self.max]);
        put(bytes, &[self.is_smooth, self.has_gradients].map(u8::from));
        put(bytes, &self.triangles.positions);
        put(bytes, &self.triangles.colors);
        put(bytes, &self.triangles.normals);
        put(bytes, &self.triangles.indices);
        put(bytes, &bvh.order);
        put(bytes, &bvh.boxes.iter().map(|&(min, max)| [min, max]).collect::<Vec<_>>());
        if let Some(coarse) = self.coarse().filter(|coarse| coarse.count() < self.count()) {
            coarse.pack(bytes);
        }
    }

    pub(super) fn unpack(bytes: &mut &[u8]) -> Option<Self> {
        let [origin, min, max] = take::<DVec3>(bytes)?.try_into().ok()?;
        let [is_smooth, has_gradients] = <[u8; 2]>::try_from(take(bytes)?).ok()?.map(|flag| flag != 0);
        let triangles =
            Triangles { positions: take(bytes)?, colors: take(bytes)?, normals: take(bytes)?, indices: take(bytes)? };
        let bvh = Bvh { order: take(bytes)?, boxes: take::<[Vec3; 2]>(bytes)?.into_iter().map(Into::into).collect() };
        let coarse = Self::unpack(bytes).map_or(OnceLock::new(), |coarse| Arc::new(coarse).into());
        Some(Self {
            origin,
            min,
            max,
            is_smooth,
            has_gradients,
            triangles,
            bvh: bvh.into(),
            coarse,
            ..Self::new(Triangles::default())
        })
    }
}
