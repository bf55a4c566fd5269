//! A point as the view-plane camera sees it: in u, v, n, and on the window.

use super::Camera;
use glam::DVec3;

/// Where the ray from the eye to a point crosses the view plane, and the point's pseudo-depth: (u*, v*, n*).
///
/// Both arguments are in u, v, n. A point that is level with the eye, so that its ray never gets there, has none.
///
/// ```
/// use viewlab::viewing::{glam::dvec3, view_plane::on_window};
/// // The plane is halfway between the eye and the point.
/// assert_eq!(on_window(dvec3(1.0, 0.0, -4.0), dvec3(3.0, 1.0, 4.0)), Some(dvec3(2.0, 0.5, 2.0)));
/// assert_eq!(on_window(dvec3(1.0, 0.0, -4.0), dvec3(3.0, 1.0, -4.0)), None);
/// ```
pub fn on_window(eye: DVec3, point: DVec3) -> Option<DVec3> {
    let ([eu, ev, en], [pu, pv, pn]) = (eye.to_array(), point.to_array());
    let u = (en * pu - eu * pn) / (en - pn);
    let v = (en * pv - ev * pn) / (en - pn);
    let pseudo_depth = pn / (1.0 - pn / en);
    Some(DVec3::new(u, v, pseudo_depth)).filter(|star| star.is_finite())
}

/// A point of the world, measured from the VRP along u, v and n. `None` unless this is a sound view-plane camera.
pub fn in_uvn(camera: &Camera, point: DVec3) -> Option<DVec3> {
    let Camera::ViewPlane { vrp, .. } = *camera else { return None };
    let (frame, offset) = (camera.frame().ok()?, point - vrp);
    // A frame's n points out of the scene, and this camera's into it.
    Some(DVec3::new(offset.dot(frame.u), offset.dot(frame.v), -offset.dot(frame.n)))
}
