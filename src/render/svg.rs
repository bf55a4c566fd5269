//! A page as SVG: polygons, lines and real text, with what is hidden cut away.

use super::markup::escape;
use super::{DASH, DASH_INK, block, cpu};
use crate::figure::hidden::{Occluders, winding};
use crate::figure::page::Page;
use crate::figure::palette::{Palette, mix};
use crate::figure::pass::{GHOST_DRAIN, GHOST_GREY, Paint, Pass};
use crate::figure::{Figure, Label, Line, Pane};
use crate::format::hex;
use crate::scene::display::Style;
use crate::viewing::clipping::clip_polygon;
use crate::viewing::matrix::divide;
use crate::viewing::raster::Cull;
use crate::viewing::visibility::faces_front;
use base64::Engine;
use glam::{DVec2, DVec3, DVec4};

pub const MOST_TRIANGLES: usize = 200_000;

/// The page, shown at `size` pixels.
pub fn to_svg(page: &Page, [width, height]: [u32; 2]) -> Result<String, String> {
    let x = page.size.x;
    let y = page.size.y;
    let font = "DejaVu Sans, Verdana, sans-serif";
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {x:.2} {y:.2}\" role=\"img\" \
         font-family=\"{font}\" text-anchor=\"middle\" stroke-linejoin=\"round\">\n<title>{}</title>\n\
         <rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n",
        escape(&page.title),
        hex(page.palette.card)
    );
    for (corner, figure) in &page.figures {
        let size = figure.drawing.size;
        svg += &format!(
            "<svg x=\"{:.2}\" y=\"{:.2}\" width=\"{:.2}\" height=\"{:.2}\">\n",
            corner.x, corner.y, size.x, size.y
        );
        draw(&mut svg, figure, page.palette)?;
        svg += "</svg>\n";
    }
    svg += &block::to_svg(&page.headings, page.palette, DVec2::ZERO);
    Ok(svg + "</svg>\n")
}

fn draw(svg: &mut String, figure: &Figure, palette: &Palette) -> Result<(), String> {
    let drawing = &figure.drawing;
    if drawing.passes.iter().flat_map(|pass| &pass.items).map(|item| item.mesh.count()).sum::<usize>() > MOST_TRIANGLES
    {
        return Err(format!("An SVG holds at most {MOST_TRIANGLES} triangles. Export this scene as PNG."));
    }
    let (mut faces, mut edges) = (Vec::new(), Vec::new());
    for pass in &drawing.passes {
        let (min, size) = (pass.frame.min, pass.frame.size);
        let place = format!("x=\"{:.2}\" y=\"{:.2}\" width=\"{:.2}\" height=\"{:.2}\"", min.x, min.y, size.x, size.y);
        // A depth buffer and its rounding are made of pixels, so they are embedded as pixels.
        if pass.paint != Paint::Color || (pass.rules.need_cpu() && pass.rules.depth_test) {
            let png =
                cpu::draw_pass(pass, (size * (1000.0 / size.max_element()).min(2.0)).ceil().as_usizevec2().to_array())
                    .colors
                    .to_png()?;
            *svg += &format!(
                "<image {place} href=\"data:image/png;base64,{}\"/>\n",
                base64::engine::general_purpose::STANDARD.encode(png)
            );
            continue;
        }
        svg.extend(pass.background.map(|color| format!("<rect {place} fill=\"{}\"/>\n", hex(color))));
        faces.extend(polygons(pass).into_iter().map(|pane| (pane, pass.style == Style::Solid)));
        edges.extend(pass.edge_lines().map(|(line, hidden)| (line, Some(hidden))));
    }

    // Far to near is nearly right. What it gets wrong is mended by cutting from each face what earlier ones hide.
    let tests_depth = drawing.passes.iter().all(|pass| pass.rules.depth_test);
    let depth = |pane: &Pane| pane.corners.iter().map(|corner| corner.z).sum::<f64>() / pane.corners.len() as f64;
    if tests_depth {
        faces.sort_by(|(a, _), (b, _)| (a.opacity < 1.0).cmp(&(b.opacity < 1.0)).then(depth(b).total_cmp(&depth(a))));
    }
    let mut occluders = Occluders::new(drawing.size);
    let mut pieces: Vec<Pane> = Vec::new();
    for (pane, is_painted) in
        faces.iter().map(|(pane, is_painted)| (pane, *is_painted)).chain(drawing.panes.iter().map(|pane| (pane, true)))
    {
        if is_painted {
            pieces.extend(occluders.visible_pieces(&pane.corners).into_iter().map(|corners| Pane { corners, ..*pane }));
        }
        if pane.opacity >= 1.0 && tests_depth {
            occluders.add(&pane.corners);
        }
    }
    for alike in pieces.chunk_by(|a, b| (a.color, a.opacity) == (b.color, b.opacity)) {
        path(svg, alike);
    }
    for (line, only_hidden) in edges.into_iter().chain(drawing.lines.iter().map(|line| (*line, None))) {
        for (range, is_hidden) in occluders
            .stretches(line.ends)
            .into_iter()
            .filter(|(_, is_hidden)| only_hidden.is_none_or(|wanted| wanted == *is_hidden))
        {
            stretch(svg, &line, range, if is_hidden { line.stroke.hidden } else { 1.0 });
        }
    }
    annotate(svg, figure, palette);
    Ok(())
}

/// The faces of a pass and their ghosts, cut and projected.
fn polygons(pass: &Pass) -> Vec<Pane> {
    let project = |world: &[DVec4]| -> Vec<DVec3> {
        let clip: Vec<DVec4> = world.iter().map(|&corner| pass.clip_from_world * corner).collect();
        clip_polygon(&clip, 6).into_iter().filter_map(divide).map(|ndc| pass.frame.place(ndc)).collect()
    };
    let mut panes = Vec::new();
    for facet in
        pass.facets().filter(|facet| pass.rules.cull != if faces_front(facet.clip) { Cull::Front } else { Cull::Back })
    {
        let (inside, outside) = pass.cut_facet(&facet);
        let color = pass.shade(&facet, None);
        let opacity = pass.items[facet.item].opacity;
        panes.push(Pane { corners: project(&inside), color, opacity });
        let color = mix(color, GHOST_GREY, GHOST_DRAIN);
        let opacity = opacity * pass.cut.map_or(0.0, |cut| cut.ghost);
        panes.extend(outside.iter().map(|piece| Pane { corners: project(piece), color, opacity }));
    }
    panes.retain(|pane| pane.opacity > 0.0 && winding(&pane.corners).abs() > 1e-6);
    panes
}

fn path(svg: &mut String, alike: &[Pane]) {
    let outline = |pane: &Pane| {
        let mut points: Vec<String> =
            pane.corners.iter().map(|corner| format!("{:.2} {:.2}", corner.x, corner.y)).collect();
        // Pieces of one path must all wind one way, or their overlaps would be holes.
        if winding(&pane.corners) < 0.0 {
            points.reverse();
        }
        format!("M{}Z", points.join("L"))
    };
    let (color, opacity) = (hex(alike[0].color), alike[0].opacity);
    // A thin stroke closes the seams that antialiasing leaves between neighbours.
    let finish = if opacity < 1.0 {
        format!("fill-opacity=\"{opacity:.3}\"")
    } else {
        format!("stroke=\"{color}\" stroke-width=\"0.4\"")
    };
    *svg += &format!("<path d=\"{}\" fill=\"{color}\" {finish}/>\n", alike.iter().map(outline).collect::<String>());
}

fn stretch(svg: &mut String, line: &Line, range: [f64; 2], opacity: f64) {
    let [a, b] = range.map(|t| line.ends[0].lerp(line.ends[1], t));
    let stroke = line.stroke;
    let dashes = format!("stroke-dasharray=\"{:.1} {:.1}\"", DASH * DASH_INK, DASH * (1.0 - DASH_INK));
    if opacity > 0.0 {
        *svg += &format!(
            "<path d=\"M{:.2} {:.2}L{:.2} {:.2}\" stroke=\"{}\" stroke-width=\"{:.2}\" opacity=\"{:.2}\" {}/>\n",
            a.x,
            a.y,
            b.x,
            b.y,
            hex(stroke.color),
            stroke.width,
            stroke.opacity * opacity,
            if stroke.dashed { &dashes } else { "stroke-linecap=\"round\"" }
        );
    }
}

fn annotate(svg: &mut String, figure: &Figure, palette: &Palette) {
    let card = hex(palette.card);
    *svg += &block::to_svg(&figure.board, palette, DVec2::ZERO);
    for label in &figure.labels {
        let corner = label.rect().min;
        let ([x, y], [width, height]) =
            ((corner + DVec2::NEG_X).to_array(), (label.block.size + DVec2::X * 2.0).to_array());
        *svg += &format!(
            "<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" rx=\"3\" fill=\"{card}\" opacity=\"{}\"/>\n",
            Label::BACKING
        );
        *svg += &block::to_svg(&label.block, palette, corner);
    }
    for marker in &figure.markers {
        let color = hex(marker.color);
        let paint = if marker.hollow && marker.handle.is_some() {
            format!("fill=\"{card}\" stroke=\"{color}\" stroke-width=\"2\"")
        } else if marker.hollow {
            format!("fill=\"none\" stroke=\"{color}\" stroke-width=\"1.6\"")
        } else {
            format!("fill=\"{color}\" stroke=\"{card}\"")
        };
        *svg += &format!(
            "<circle cx=\"{:.2}\" cy=\"{:.2}\" r=\"{:.1}\" {paint}/>\n",
            marker.at.x,
            marker.at.y,
            marker.radius + 0.5
        );
    }
}
