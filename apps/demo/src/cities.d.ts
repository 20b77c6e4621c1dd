declare module 'virtual:cities' {
  const cities: [
    name: string,
    countryCode: string,
    population: number,
    latitude: number,
    longitude: number,
  ][];
  export default cities;
}
