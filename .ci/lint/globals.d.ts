// What D3 and the exempt scripts put on a report's page. They have no types.
declare const d3: any;
declare const Charts: any;
declare const Model: any;
declare const Words: any;
declare const Layout: any;
declare const Labels: any;
