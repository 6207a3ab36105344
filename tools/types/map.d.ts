// The bundle `web_owlboard.assets_map` defines these globals.
declare function owlboardGeoPlugin(
    chartJs: typeof Chart,
): Pick<
    typeof import("chartjs-chart-geo"),
    | "ChoroplethController"
    | "ColorScale"
    | "GeoFeature"
    | "ProjectionScale"
    | "geoAzimuthalEqualArea"
    | "geoEqualEarth"
    | "topojson"
>;

declare const owlboardCountries: {
    /** By ISO 3166 code. */
    places: Record<
        string,
        {
            /** Of its largest piece of land: the longitude and latitude, and the steradians. */
            center: [number, number];
            area: number;
            /** How many of its shape's first polygons are more than outlying land. */
            mainlands: number;
        }
    >;
    /** A shape's `id` is its code. The smallest countries have none. */
    atlas: import("topojson-specification").Topology<{
        countries: import("topojson-specification").GeometryCollection;
    }>;
};
